// A write-only host for a 4-line SPI display. It takes a byte whenever valid and ready are high.
module spi_host #(
    parameter int DIVIDE = 2  // cycles of clk in each half of an SCK period
) (
    input  logic       clk,
    input  logic       valid,
    input  logic       is_data,
    input  logic [7:0] value,
    output logic       ready,

    output logic       cs_n,
    output logic       dc,
    output logic       sck,
    output logic       mosi
);

  // Sixteen half periods clock the bits out, one holds the select, and one rests.
  localparam logic [4:0] Hold = 5'd16, Rest = 5'd17;

  logic       busy_q = 1'b0, cs_nq = 1'b1, dc_q = 1'b0, sck_q = 1'b0;
  logic [7:0] shift_q = '0;
  logic [4:0] half_q = '0;
  int         cycle_q = 0;

  always_ff @(posedge clk) begin
    if (!busy_q) begin
      if (valid) {busy_q, cs_nq, dc_q, shift_q, half_q} <= {2'b10, is_data, value, 5'd0};
    end else if (cycle_q < DIVIDE - 1) begin
      cycle_q <= cycle_q + 1;
    end else begin
      cycle_q <= 0;
      half_q  <= half_q + 5'd1;
      if (half_q < Hold) sck_q <= !sck_q;
      if (sck_q) shift_q <= shift_q << 1;
      if (half_q == Hold) cs_nq <= 1'b1;
      if (half_q == Rest) busy_q <= 1'b0;
    end
  end

  assert property (@(posedge clk) !(sck && cs_n)) else $error("SCK is high while deselected");

  assign {ready, cs_n, dc, sck, mosi} = {!busy_q, cs_nq, dc_q, sck_q, shift_q[7]};

endmodule
