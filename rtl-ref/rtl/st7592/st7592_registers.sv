// ST7592's instructions, except those about RAM access and those with a reply.
module st7592_registers (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         execute_i,
    input  logic [ 7:0]  opcode_i,
    input  logic [23:0]  params_i,

    output st7592_scan_t scan_o,
    output logic         display_on_o = '0,
    output logic         osc_on_o = '0,
    output logic         standby_o = '0,
    output logic         prom_mode_o = '0,
    output logic [ 7:0]  vof_o = '0,  // the Vop offset; 0 in a blank PROM
    output logic [15:0]  status_o  // the first byte is the high one
);

  localparam logic [5:0] LastGroup = 6'h20;

  // p0 is the last parameter, p1 the one before it, and so on.
  logic [7:0] p1, p0;
  logic [6:0] p2;
  logic unused_param;
  assign {unused_param, p2, p1, p0} = params_i;

  // The fields of st7592_scan_t, in order.
  localparam logic [70:0] ResetScan = {
    6'h00,      // s
    LastGroup,  // dty
    6'h00,      // sp
    1'b0,       // interlace
    1'b0,       // my
    1'b0,       // ap
    1'b0,       // inv
    1'b0,       // nl_on
    5'h00,      // nl
    1'b1,       // nlfr
    16'h5555,   // rates
    1'b0,       // td
    21'd0,      // thresholds
    4'h2        // thf
  };

  st7592_scan_t scan_q = ResetScan;
  logic [5:0] power_q = '0;  // VAD, V3, VPF, VMV3, VNAD, VNF
  logic disv_q = '0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      scan_q <= ResetScan;
      {display_on_o, osc_on_o, standby_o, prom_mode_o, vof_o, power_q, disv_q} <= '0;
    end else if (execute_i) begin
      casez (opcode_i)
        8'h25: power_q <= p0[5:0];  // Power Control
        8'h36: scan_q.nl <= p0[4:0];  // N-Line Inversion
        8'h5F: scan_q.rates <= {p0, p1};  // Operation Clock Frequency
        8'h68, 8'h69: scan_q.td <= opcode_i[0];  // Temperature Detection
        8'h6D: begin  // Display Area
          if (p1[5:0] <= LastGroup && p0[5:0] <= LastGroup) begin
            scan_q.dty <= p1[5:0];
            scan_q.sp  <= p0[5:0];
          end
        end
        8'h8A: if (p0[5:0] <= LastGroup) scan_q.s <= p0[5:0];  // Display Start Line
        8'hA4, 8'hA5: scan_q.ap <= opcode_i[0];  // Display All Pixel ON
        8'hA6, 8'hA7: scan_q.inv <= opcode_i[0];  // Display Inverse
        8'hA8: standby_o <= 1'b0;  // Power Save
        8'hA9: {standby_o, display_on_o} <= 2'b10;
        8'hAA, 8'hAB: osc_on_o <= opcode_i[0];  // Built-in Oscillator Circuit ON/OFF
        8'hAE, 8'hAF: display_on_o <= opcode_i[0];  // Display ON/OFF
        8'hC4: begin  // COM Output Status
          scan_q.interlace <= p0[1];
          scan_q.my        <= p0[0];
        end
        8'hD3: if (prom_mode_o) vof_o <= p0;  // Vop Offset
        8'hD6: if (prom_mode_o) vof_o <= vof_o + 8'd1;  // Vop Increase
        8'hD7: if (prom_mode_o) vof_o <= vof_o - 8'd1;  // Vop Decrease
        8'hE4, 8'hE5: scan_q.nl_on <= opcode_i[0];  // N-Line Inversion ON/OFF
        8'hE7: scan_q.nlfr <= p0[4];  // LCD Driving Method
        8'hEA: disv_q <= p0[3:0] != '0;  // Power Discharge
        8'hEC: scan_q.thresholds <= {p2, p1[6:0], p0[6:0]};  // Temperature Range
        8'hED: scan_q.thf <= p0[3:0];  // Temperature Hysteresis Value
        8'b1111_11??: prom_mode_o <= opcode_i[1:0] == 2'b11;  // Test
        default: ;  // analog and PROM instructions, NOP, unlisted commands
      endcase
    end
  end

  assign scan_o = scan_q;
  assign status_o = {
    display_on_o, osc_on_o, power_q,
    disv_q, scan_q.interlace, scan_q.my, standby_o, scan_q.td, scan_q.nlfr, 2'b00
  };

endmodule
