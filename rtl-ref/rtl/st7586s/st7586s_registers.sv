// ST7586S's instructions, except those about RAM access.
module st7586s_registers #(
    parameter logic [19:0] ResetRates = {4{5'h12}}  // FRA in the low bits
) (
    input  logic          clk_i,
    input  logic          rst_ni,
    input  logic          execute_i,
    input  logic [ 7:0]   opcode_i,
    input  logic [31:0]   params_i,

    output st7586s_scan_t scan_o,
    output logic          awake_o = 1'b0,
    output logic          display_on_o = 1'b0
);

  localparam logic [7:0] LastLine = 8'h9F;

  // p0 is the last parameter, p1 the one before it, and so on.
  logic [7:0] p3, p2, p1, p0;
  assign {p3, p2, p1, p0} = params_i;

  // The fields of st7586s_scan_t, in order.
  localparam logic [129:0] ResetScan = {
    1'b0,                  // mono
    1'b0,                  // inv
    1'b0,                  // forced
    1'b0,                  // ap
    1'b0,                  // partial
    8'h00,                 // pts
    LastLine,              // pte
    8'd0,                  // ta
    8'd160,                // sa
    8'h00,                 // s
    LastLine,              // dt
    8'h00,                 // fc
    2'd0,                  // fod
    5'h0C,                 // nl
    1'b1,                  // m
    ResetRates,            // gray_rates
    ResetRates,            // mono_rates
    {7'd30, 7'd40, 7'd50}  // thresholds
  };

  st7586s_scan_t scan_q = ResetScan;
  assign scan_o = scan_q;

  task automatic reset_registers;
    scan_q       <= ResetScan;
    awake_o      <= 1'b0;
    display_on_o <= 1'b0;
  endtask

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      reset_registers;
    end else if (execute_i) begin
      case (opcode_i)
        8'h01: reset_registers;  // RESET
        8'h10, 8'h11: awake_o <= opcode_i[0];  // Power Save
        8'h12, 8'h13: begin  // Partial Mode
          scan_q.partial <= !opcode_i[0];
          scan_q.forced  <= 1'b0;
        end
        8'h20, 8'h21: scan_q.inv <= opcode_i[0];  // Inverse Display
        8'h22, 8'h23: begin  // All Pixel ON/OFF
          scan_q.forced <= 1'b1;
          scan_q.ap     <= opcode_i[0];
        end
        8'h28, 8'h29: display_on_o <= opcode_i[0];  // Display ON/OFF
        8'h30: begin  // Partial Display Area
          if ({p3, p2} <= 16'(LastLine) && {p1, p0} <= 16'(LastLine)) begin
            scan_q.pts <= p2;
            scan_q.pte <= p0;
          end
        end
        8'h33: begin  // Scroll Area
          if (10'(p2) + 10'(p1) + 10'(p0) == 10'd160) begin
            scan_q.ta <= p2;
            scan_q.sa <= p1;
          end
        end
        8'h37: if (p0 <= LastLine) scan_q.s <= p0;  // Start Line
        8'h38, 8'h39: scan_q.mono <= opcode_i[0];  // Display Mode
        8'hB0: if (p0 >= 8'h03 && p0 <= LastLine) scan_q.dt <= p0;  // Display Duty
        8'hB1: if (p0 <= LastLine) scan_q.fc <= p0;  // First Output COM
        8'hB3: scan_q.fod <= p0[1:0];  // FOSC Divider
        8'hB5: begin  // N-Line Inversion
          scan_q.m  <= p0[7];
          scan_q.nl <= p0[4:0];
        end
        8'hF0: scan_q.gray_rates <= {p0[4:0], p1[4:0], p2[4:0], p3[4:0]};  // Frame Rate
        8'hF1: scan_q.mono_rates <= {p0[4:0], p1[4:0], p2[4:0], p3[4:0]};
        8'hF2: scan_q.thresholds <= {p2[6:0], p1[6:0], p0[6:0]};  // Temperature Range
        default: ;  // analog and OTP instructions, Partial Display, NOP, unlisted commands
      endcase
    end
  end

endmodule
