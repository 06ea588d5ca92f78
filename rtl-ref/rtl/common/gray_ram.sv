// 160 rows of gray pixels. The host sees columns of three pixels; the scan sees whole rows.
module gray_ram #(
    parameter int Columns   = 128,
    parameter int PixelBits = 2
) (
    input  logic                           clk_i,
    input  logic                           write_i,
    input  logic [                    7:0] row_i,      // must lie in the RAM
    input  logic [                    6:0] column_i,   // must lie in the RAM
    input  logic                           reverse_i,  // the host's first pixel is the rightmost
    input  logic [        3*PixelBits-1:0] wdata_i,    // the first pixel is in the high bits
    output logic [        3*PixelBits-1:0] rdata_o,

    input  logic                           slot_clk_i,
    input  logic [                    7:0] scan_row_i,
    output logic [3*PixelBits*Columns-1:0] scan_pixels_o  // SEG0 is in the low bits
);

  localparam int Rows = 160;
  localparam int ColumnBits = 3 * PixelBits;

  logic [ColumnBits*Columns-1:0] pixels_q[0:Rows-1];

  initial for (int row = 0; row < Rows; row++) pixels_q[row] = '0;

  // From the host's order of pixels to the RAM's, and back.
  function automatic logic [ColumnBits-1:0] reorder(input logic [ColumnBits-1:0] p,
                                                    input logic reverse);
    reorder = reverse ? p : {p[0+:PixelBits], p[PixelBits+:PixelBits], p[2*PixelBits+:PixelBits]};
  endfunction

  assign rdata_o = reorder(pixels_q[row_i][ColumnBits*column_i+:ColumnBits], reverse_i);

  always_ff @(posedge clk_i) begin
    if (write_i) pixels_q[row_i][ColumnBits*column_i+:ColumnBits] <= reorder(wdata_i, reverse_i);
  end

  always_ff @(posedge slot_clk_i) begin
    scan_pixels_o <= (scan_row_i < 8'(Rows)) ? pixels_q[scan_row_i] : '0;
  end

endmodule
