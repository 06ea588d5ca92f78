// One bit a pixel. The host sees pages of upright bytes, D0 on top; the scan sees whole rows.
module page_ram #(
    parameter int Rows    = 65,
    parameter int Columns = 192,
    parameter int Lines   = 1     // rows that the scan latches at once
) (
    input  logic                       clk_i,
    input  logic                       write_i,
    input  logic [                4:0] page_i,
    input  logic [$clog2(Columns)-1:0] column_i,  // must lie in the RAM
    input  logic [                7:0] wdata_i,
    output logic [                7:0] rdata_o,

    input  logic                       slot_clk_i,
    input  logic [        8*Lines-1:0] scan_rows_i,
    output logic [  Columns*Lines-1:0] scan_pixels_o
);

  localparam int RowBits = $clog2(Rows);

  logic [Columns-1:0] pixels_q[0:Rows-1];

  initial for (int row = 0; row < Rows; row++) pixels_q[row] = '0;

  // The last page is not full. Its missing rows take no data and read as 0.
  function automatic logic exists(input logic [7:0] row);
    exists = row < 8'(Rows);
  endfunction

  for (genvar d = 0; d < 8; d++) begin : gen_data_bit
    logic [7:0] row;

    assign row        = {page_i, 3'(d)};
    assign rdata_o[d] = exists(row) && pixels_q[row[RowBits-1:0]][column_i];

    always_ff @(posedge clk_i) begin
      if (write_i && exists(row)) pixels_q[row[RowBits-1:0]][column_i] <= wdata_i[d];
    end
  end

  always_ff @(posedge slot_clk_i) begin
    for (int line = 0; line < Lines; line++) begin
      scan_pixels_o[Columns*line+:Columns] <=
          exists(scan_rows_i[8*line+:8]) ? pixels_q[scan_rows_i[8*line+:RowBits]] : '0;
    end
  end

endmodule
