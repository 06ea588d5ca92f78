// ST7592's instructions with a reply. A serial bus takes the reply whole as the command arrives;
// a parallel bus reads it from here byte by byte.
module st7592_reply (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        command_i,
    input  logic [ 7:0] opcode_i,
    input  logic        data_read_i,

    input  logic [15:0] status_i,
    input  logic [ 7:0] temp_i,
    input  logic        prom_mode_i,
    input  logic [ 7:0] vof_i,

    output logic [ 4:0] serial_bits_o,
    output logic [15:0] serial_reply_o,
    output logic        pending_o,  // the next read is rdata_o
    output logic [ 7:0] rdata_o
);

  logic read_status, read_temp, read_vof;

  assign read_status    = command_i && opcode_i == 8'h8E;
  assign read_temp      = command_i && opcode_i == 8'hEF;
  assign read_vof       = command_i && opcode_i == 8'h35 && prom_mode_i;

  // Only the status comes after a dummy bit.
  assign serial_bits_o  = read_status ? 5'd17 : (read_temp || read_vof) ? 5'd8 : 5'd0;
  assign serial_reply_o = read_status ? status_i : {8'h00, read_temp ? temp_i : vof_i};

  logic [ 1:0] bytes_left_q = '0;
  logic [15:0] reply_q = '0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      bytes_left_q <= '0;
      reply_q      <= '0;
    end else if (command_i) begin
      bytes_left_q <= serial_bits_o[4:3];
      reply_q      <= serial_reply_o;
    end else if (data_read_i && pending_o) begin
      bytes_left_q <= bytes_left_q - 2'd1;
    end
  end

  assign pending_o = bytes_left_q != '0;
  assign rdata_o   = (bytes_left_q == 2'd2) ? reply_q[15:8] : reply_q[7:0];

endmodule
