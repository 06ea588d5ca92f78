// A RAM address that walks a rectangle, and returns to its first corner after the last.
module window_counter #(
    parameter int XBits = 8,
    parameter int YBits = 8
) (
    input  logic             clk_i,
    input  logic             rst_ni,

    input  logic [XBits-1:0] x_start_i,
    input  logic [XBits-1:0] x_end_i,
    input  logic [YBits-1:0] y_start_i,
    input  logic [YBits-1:0] y_end_i,
    input  logic             y_first_i,  // walk down before across

    input  logic             step_i,
    input  logic             load_x_i,
    input  logic             load_y_i,
    input  logic [XBits-1:0] x_i,
    input  logic [YBits-1:0] y_i,
    output logic [XBits-1:0] x_o = '0,
    output logic [YBits-1:0] y_o = '0
);

  logic x_at_end, y_at_end;

  assign x_at_end = x_o == x_end_i;
  assign y_at_end = y_o == y_end_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      x_o <= '0;
      y_o <= '0;
    end else begin
      if (load_x_i) x_o <= x_i;
      else if (step_i && (!y_first_i || y_at_end)) x_o <= x_at_end ? x_start_i : x_o + 1'b1;

      if (load_y_i) y_o <= y_i;
      else if (step_i && (y_first_i || x_at_end)) y_o <= y_at_end ? y_start_i : y_o + 1'b1;
    end
  end

endmodule
