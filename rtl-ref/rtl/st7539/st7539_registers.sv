// ST7539's instructions, except those that move the RAM address, and its status.
module st7539_registers (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         execute_i,
    input  logic [  7:0] opcode_i,
    input  logic [  5:0] param_i,
    input  logic         por_i,
    input  logic [  3:0] id_i,

    output st7539_scan_t scan_o,
    output logic         display_on_o = 1'b0,
    output logic         mx_o = 1'b0,
    output logic [  2:0] ac_o = 3'h1,
    output logic [ 15:0] status_o  // the first byte is the high one
);

  // The fields of st7539_scan_t, in order.
  localparam logic [29:0] ResetScan = {
    6'h00,  // sl
    6'h3F,  // cen
    1'b0,   // ps
    6'h00,  // dst
    6'h3F,  // den
    2'h1,   // fr
    1'b0,   // ap
    1'b0,   // inv
    1'b0    // my
  };

  st7539_scan_t scan_q = ResetScan;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      scan_q       <= ResetScan;
      display_on_o <= 1'b0;
      mx_o         <= 1'b0;
      ac_o         <= 3'h1;
    end else if (execute_i) begin
      casez (opcode_i)
        8'b01??_????: scan_q.sl <= opcode_i[5:0];  // Set Scroll Line
        8'b1000_010?: scan_q.ps <= opcode_i[0];  // Set Partial Screen Mode
        8'b1000_1???: ac_o <= opcode_i[2:0];  // Set RAM Address Control
        8'b1010_00??: scan_q.fr <= opcode_i[1:0];  // Set Frame Rate
        8'b1010_010?: scan_q.ap <= opcode_i[0];  // Set All Pixel ON
        8'b1010_011?: scan_q.inv <= opcode_i[0];  // Set Inverse Display
        8'b1010_111?: display_on_o <= opcode_i[0];  // Set Display Enable
        8'b1100_0??0: begin  // Scan Direction
          scan_q.my <= opcode_i[2];
          mx_o      <= opcode_i[1];
        end
        8'hE2: ac_o <= 3'h1;  // Software Reset
        8'hF1: if (param_i >= 6'd8) scan_q.cen <= param_i;  // Set COM End
        8'hF2: scan_q.dst <= param_i;  // Partial Start Address
        8'hF3: scan_q.den <= param_i;  // Partial End Address
        default: ;  // Set Contrast and Set Bias are analog; NOP, Test Control, unlisted commands
      endcase
    end
  end

  assign scan_o = scan_q;
  assign status_o = {
    id_i[0], mx_o, scan_q.my, ac_o[0], display_on_o, 3'b000, 1'b0, por_i, 3'b000, id_i[3:1]
  };

endmodule
