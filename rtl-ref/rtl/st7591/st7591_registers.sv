// ST7591's instructions, except those that move the RAM address, and its status.
module st7591_registers (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         execute_i,
    input  logic [7:0]   opcode_i,
    input  logic [7:0]   param_i,

    output logic [2:0]   mode_o = st7591_pkg::Basic,
    output logic         sreset_o,  // the instruction being executed is SRESET
    output st7591_scan_t scan_o,
    output logic         display_on_o = '0,
    output logic         osc_on_o = '0,
    output logic         standby_o = '0,
    output logic         mx_o = '0,
    output logic [2:0]   led_o = '0,
    output logic [7:0]   status_o
);

  localparam logic [7:0] Lines = 8'd132;

  // The fields of st7591_scan_t, in order.
  localparam logic [76:0] ResetScan = {
    8'd0,   // start_line
    8'd0,   // com0
    Lines,  // lines
    1'b0,   // ap
    1'b0,   // inv
    1'b0,   // my
    6'd0,   // n_line
    1'b1,   // dmp
    1'b0,   // dsp
    8'h44,  // rates_ba
    8'h44,  // rates_dc
    1'b0,   // tc
    7'd30,  // ta
    7'd40,  // tb
    7'd50,  // tc_range
    4'd2    // thf
  };

  st7591_scan_t scan_q = ResetScan;
  logic vn_q = '0, vb_q = '0, vf_q = '0, disv_q = '0;

  // E2h, like AEh and AFh below, is the code that this chip's relatives use.
  assign sreset_o = execute_i && (opcode_i == 8'hE1 || opcode_i == 8'hE2);

  // Test, NOP and SRESET work in every mode.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) mode_o <= st7591_pkg::Basic;
    else if (sreset_o || execute_i && opcode_i == 8'hE3) mode_o <= st7591_pkg::Basic;
    else if (execute_i && opcode_i >= 8'hF8) mode_o <= opcode_i[2:0] & {3{opcode_i[0]}};
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      scan_q <= ResetScan;
      {display_on_o, osc_on_o, standby_o, mx_o, led_o} <= '0;
      {vn_q, vb_q, vf_q, disv_q} <= '0;
    end else if (sreset_o) begin
      scan_q.start_line <= 8'd0;
    end else if (execute_i && mode_o == st7591_pkg::Basic) begin
      casez (opcode_i)
        8'h30: scan_q.rates_ba <= param_i;  // Set Frame Rate 1
        8'h31: scan_q.rates_dc <= param_i;  // Set Frame Rate 2
        8'h36, 8'h37: disv_q <= opcode_i[0];  // Discharge ON/OFF
        8'b0011_1???: led_o <= opcode_i[2:0];  // LED ON/OFF
        8'b0100_11??: scan_q.n_line <= param_i[5:0];  // Set N-Line
        8'h58: standby_o <= 1'b0;  // Set Power Save
        8'h59: begin
          standby_o    <= 1'b1;
          display_on_o <= 1'b0;
          scan_q.ap    <= 1'b0;
        end
        8'b1001_????: {vn_q, vb_q, vf_q} <= {opcode_i[3:2], opcode_i[0]};  // Power Control
        8'hA0, 8'hA1: mx_o <= opcode_i[0];  // SEG Direction
        8'hA2, 8'hA3, 8'hAE, 8'hAF: display_on_o <= opcode_i[0];  // Display ON/OFF
        8'hA4, 8'hA5: scan_q.ap <= opcode_i[0];  // All Pixels ON
        8'hA6, 8'hA7: scan_q.inv <= opcode_i[0];  // Inverse Display
        8'hAA, 8'hAB: osc_on_o <= opcode_i[0];  // Oscillator ON/OFF
        8'hC0, 8'hC8: scan_q.my <= opcode_i[3];  // COM Direction
        8'hD0: if (param_i < Lines) scan_q.start_line <= param_i;  // Set Start Line
        8'hD3: if (param_i < Lines) scan_q.com0 <= param_i;  // Set COM0
        8'hDC: begin  // Set Display Line
          if (param_i == 8'd0) scan_q.lines <= Lines;
          else if (param_i >= 8'd9 && param_i < Lines) scan_q.lines <= param_i;
        end
        default: ;  // bias, booster and Vop are analog; unlisted commands
      endcase
    end else if (execute_i && mode_o == st7591_pkg::Thermal) begin
      case (opcode_i)
        8'h68, 8'h69: scan_q.tc <= opcode_i[0];  // TC Control
        8'hA0: scan_q.ta <= param_i[6:0];  // TMPARNG
        8'hA1: scan_q.tb <= param_i[6:0];  // TMPBRNG
        8'hA2: scan_q.tc_range <= param_i[6:0];  // TMPCRNG
        8'hCC: scan_q.thf <= param_i[3:0];  // Set fFR TC Hysteresis
        default: ;  // Vop's curves, flags and hysteresis are analog; unlisted commands
      endcase
    end else if (execute_i && mode_o == st7591_pkg::Drive) begin
      case (opcode_i)
        8'h71:   scan_q.dmp <= param_i[4];  // Drive Mode Selection
        8'h77:   scan_q.dsp <= param_i[6];
        default: ;  // TC Sensor Speed is analog; unlisted commands
      endcase
    end
  end

  assign scan_o   = scan_q;

  // D reads 0 while the display is on, the opposite of the instruction's D.
  assign status_o = {1'b0, mx_o, !display_on_o, 1'b0, vn_q, vb_q, vf_q, disv_q};

endmodule
