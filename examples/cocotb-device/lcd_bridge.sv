// The design under test: turns one request into one 8080 cycle.
// With FAULTY it forgets to let go of the data lines in a read.
module lcd_bridge #(
    parameter bit FAULTY = 0
) (
    input logic clk, rst_n,
    input logic start, is_read, is_data,
    input logic [7:0] write_data,
    output logic [7:0] read_data,
    output logic busy,
    output logic cs_n, a0, wr_n, rd_n,
    inout wire [7:0] d
);
  logic [2:0] phase;  // one-hot: setup, strobe, hold
  logic reading;
  logic [7:0] out;

  assign busy = phase != 0;
  assign cs_n = !busy;
  assign wr_n = !(phase[1] && !reading);
  assign rd_n = !(phase[1] && reading);
  assign d = busy && (!reading || FAULTY) ? out : 8'bz;

  always_ff @(posedge clk or negedge rst_n) begin
    if (!rst_n) {phase, reading, a0, out, read_data} <= 0;
    else if (!busy && start) {phase, reading, a0, out} <= {3'b001, is_read, is_data, write_data};
    else begin
      phase <= phase << 1;
      if (!rd_n) read_data <= d;
    end
  end
endmodule
