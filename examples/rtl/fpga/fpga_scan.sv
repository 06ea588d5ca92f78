// The scan. It moves on each rising edge of the LCD clock, and its outputs are registered on the next.
module fpga_scan (
    input  logic             clk, tick, run,
    input  logic [      5:0] scroll, com_end, partial_start, partial_end,
    input  logic             partial, all_on, inverse, flip_rows,

    output logic [      6:0] row,
    input  logic [    191:0] row_pixels,

    output logic [ 3*65-1:0] com,
    output logic [3*192-1:0] seg,
    output logic             polarity
);

  localparam logic [2:0] XV0 = 0, VSS = 1, VM = 2, VG = 3, V0 = 4;
  localparam logic [6:0] ICON = 64;

  typedef struct packed {
    logic [6:0] lines;
    logic [5:0] first, scroll;
    logic all_on, inverse, flip_rows;
  } frame_t;

  frame_t wanted, frame, next_frame;
  logic [6:0] period, slot, next_slot, selected;
  logic [5:0] line;
  logic [191:0] lit;
  logic started, new_frame, positive, stale;

  always_comb begin
    wanted = {7'(com_end) + 7'd1, 6'd0, scroll, all_on, inverse, flip_rows};
    if (partial) begin
      wanted.first = partial_start;
      wanted.lines = partial_end < partial_start ? 0 : 7'(partial_end) - 7'(partial_start) + 7'd1;
    end
    new_frame  = !started || slot == frame.lines;
    next_frame = new_frame ? wanted : frame;
    next_slot  = new_frame ? 0 : slot + 7'd1;
    line       = next_frame.first + next_slot[5:0];
    row        = next_slot == next_frame.lines ? ICON : {1'b0, line + next_frame.scroll};
  end

  always_ff @(posedge clk) begin
    if (tick && stale) begin
      stale    <= 1'b0;
      polarity <= positive;
      for (int i = 0; i < 65; i++)
        com[3*i+:3] <= !started ? VSS : 7'(i) != selected ? VM : positive ? XV0 : V0;
      for (int i = 0; i < 192; i++) seg[3*i+:3] <= started && lit[i] == positive ? VG : VSS;
    end

    if (!run) begin
      {started, positive, period} <= '0;
      if (!tick) stale <= 1'b1;
    end else if (tick) begin
      period <= period == 7'd95 ? 0 : period + 7'd1;
      if (period == 0) begin
        {started, stale, frame, slot} <= {2'b11, next_frame, next_slot};
        positive <= positive ^ new_frame;
        selected <= row == ICON ? ICON : {1'b0, next_frame.flip_rows ? ~line : line};
        lit      <= next_frame.all_on ? '1 : next_frame.inverse ? ~row_pixels : row_pixels;
      end
    end
  end

endmodule
