// Packs and unpacks ST7529's columns of three 5-bit pixels. A column takes one to three transfers:
//
//   2B3P   11111222 22-33333
//   3B3P   11111--- 22222--- 33333--- (--------)
//
// A 16-bit bus carries two of these bytes at a time.
module st7529_packing (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        wide_i,
    input  logic        three_bytes_i,  // 3B3P
    input  logic        restart_i,      // drop a column begun

    input  logic        write_i,
    input  logic [15:0] wdata_i,
    output logic        store_o,        // this write completes column_o
    output logic [14:0] column_o,

    input  logic        read_i,
    input  logic [14:0] column_i,
    output logic [15:0] rdata_o,        // the transfer of column_i that this read fetches
    output logic        fetched_o       // it is the last of column_i
);

  // In read-modify-write mode a write sets the read position to the next write position.
  logic [1:0] write_beat_q = '0, read_beat_q = '0;
  logic [1:0] last_beat;
  logic [15:0] earlier_q = '0;  // the two bytes before this transfer

  assign last_beat = 2'(three_bytes_i) + 2'(!wide_i);
  assign store_o   = write_i && write_beat_q == last_beat;
  assign fetched_o = read_i && read_beat_q == last_beat;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {write_beat_q, read_beat_q, earlier_q} <= '0;
    end else if (restart_i || store_o) begin
      {write_beat_q, read_beat_q} <= '0;
    end else if (write_i) begin
      write_beat_q <= write_beat_q + 2'd1;
      read_beat_q  <= write_beat_q + 2'd1;
      earlier_q    <= wide_i ? wdata_i : {earlier_q[7:0], wdata_i[7:0]};
    end else if (read_i) begin
      read_beat_q <= fetched_o ? 2'd0 : read_beat_q + 2'd1;
    end
  end

  logic [15:0] two_bytes;
  logic unused_gap;

  assign two_bytes  = wide_i ? wdata_i : {earlier_q[7:0], wdata_i[7:0]};
  assign unused_gap = ^{two_bytes[5], earlier_q[10:8]};
  assign column_o   = three_bytes_i
      ? {earlier_q[15:11], earlier_q[7:3], wide_i ? wdata_i[15:11] : wdata_i[7:3]}
      : {two_bytes[15:6], two_bytes[4:0]};

  logic [31:0] bytes;  // the first is the highest

  assign bytes = three_bytes_i
      ? {column_i[14:10], 3'b000, column_i[9:5], 3'b000, column_i[4:0], 3'b000, 8'h00}
      : {column_i[14:5], 1'b0, column_i[4:0], 16'h0000};
  assign rdata_o = !wide_i ? {8'h00, bytes[24-8*read_beat_q+:8]}
                 : read_beat_q == 2'd0 ? bytes[31:16] : bytes[15:0];

endmodule
