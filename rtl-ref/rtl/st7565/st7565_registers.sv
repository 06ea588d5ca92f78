// The ST7565 family's instructions, except those about RAM access.
module st7565_registers #(
    parameter logic HasExtension = 1'b0  // the ST7567A's extension set
) (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         execute_i,
    input  logic [  7:0] opcode_i,

    output st7565_scan_t scan_o,
    output logic         display_on_o = 1'b0,
    output logic         mx_o = 1'b0
);

  st7565_scan_t scan_q = '0;
  logic extension_q = 1'b0;  // 60h to 7Fh are analog settings, and not Set Start Line

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      scan_q       <= '0;
      display_on_o <= 1'b0;
      mx_o         <= 1'b0;
      extension_q  <= 1'b0;
    end else if (execute_i) begin
      casez (opcode_i)
        8'b01??_????: if (!(extension_q && opcode_i[5])) scan_q.s <= opcode_i[5:0];  // Start Line
        8'b1010_000?: mx_o <= opcode_i[0];  // SEG Direction
        8'b1010_010?: scan_q.ap <= opcode_i[0];  // All Pixel ON
        8'b1010_011?: scan_q.inv <= opcode_i[0];  // Inverse Display
        8'b1010_111?: display_on_o <= opcode_i[0];  // Display ON/OFF
        8'b1100_????: scan_q.my <= opcode_i[3];  // COM Direction
        8'hE2: begin  // RESET
          scan_q.s    <= '0;
          scan_q.my   <= 1'b0;
          extension_q <= 1'b0;
        end
        8'hE3, 8'hFE: extension_q <= 1'b0;  // NOP, and leaving the extension set
        8'hFF: extension_q <= HasExtension;
        default: ;  // power, bias, ratio, EV and booster are analog; tests, unlisted commands
      endcase
    end
  end

  assign scan_o = scan_q;

endmodule
