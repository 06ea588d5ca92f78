// The ST7565 family's scan: the duty's lines and then the icon line, with FR flipping each frame.
module st7565_scan #(
    parameter logic SplitRail    = 1'b0,  // five levels from XV0 to V0, and not six from VSS
    parameter logic AdjacentComs = 1'b0   // a lower duty drops the last COMs, not the middle ones
) (
    input  logic             osc_i,
    input  logic             display_on_i,
    input  logic [      5:0] last_line_i,     // constant; the one before the icon line
    input  logic [      3:0] line_periods_i,  // constant
    input  st7565_scan_t     scan_i,

    output logic             slot_clk_o,
    output logic [      7:0] row_o,
    input  logic [    131:0] pixels_i,

    output logic [ 3*65-1:0] com_o,
    output logic [3*132-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o
);

  localparam logic [2:0] Xv0 = 3'd0, Vm = 3'd2, Vg = 3'd3;
  localparam logic [2:0] V4 = 3'd1, V3 = 3'd2, V2 = 3'd3, V1 = 3'd4;
  localparam logic [2:0] Vss = SplitRail ? 3'd1 : 3'd0, V0 = SplitRail ? 3'd4 : 3'd5;
  localparam logic [7:0] Icon = 8'd64;  // its RAM row and its COM

  st7565_scan_t scan_d, scan_q;
  logic frame_begins, active, step;
  logic [7:0] slot_d, icon_slot, com_d, com_q;
  logic [5:0] nth_com_d, skipped_d;

  assign icon_slot = {2'b00, last_line_i} + 8'd1;

  scan_timer u_timer (
      .osc_i, .run_i(display_on_i), .step_periods_i(9'(line_periods_i)), .last_slot_i(icon_slot),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(slot_d),
      .active_o(active), .step_o(step), .frame_o
  );

  assign scan_d = frame_begins ? scan_i : scan_q;

  // The place of the selected COM among those in use, and how many unused ones come before it.
  assign nth_com_d = scan_d.my ? last_line_i - slot_d[5:0] : slot_d[5:0];
  assign skipped_d = (AdjacentComs || nth_com_d <= last_line_i >> 1) ? 6'd0 : 6'd63 - last_line_i;

  // The six-bit sum wraps at the RAM's 64 rows.
  assign row_o = (slot_d == icon_slot) ? Icon : {2'b00, slot_d[5:0] + scan_d.s};
  assign com_d = (slot_d == icon_slot) ? Icon : {2'b00, nth_com_d + skipped_d};

  always_ff @(posedge slot_clk_o) begin
    scan_q <= scan_d;
    com_q  <= com_d;
  end

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i(display_on_i), .frame_begins_i(frame_begins),
      .selection_begins_i(1'b1), .n_line_i(6'd0), .free_i(1'b0), .fr_o
  );

  line_driver #(
      .Coms(65), .Segs(132), .PixelBits(1), .StepBits(1), .Rest(Vss),
      .ComSelected(SplitRail ? {Xv0, V0} : {Vss, V0}),
      .ComIdle    (SplitRail ? {Vm, Vm}  : {V1, V4}),
      .SegOn      (SplitRail ? {Vg, Vss} : {V0, Vss}),
      .SegOff     (SplitRail ? {Vss, Vg} : {V2, V3})
  ) u_driver (
      .drive_i(active), .fr_i(fr_o), .com_i(com_q), .pixels_i,
      .widths_i(scan_q.ap ? 2'b11 : scan_q.inv ? 2'b01 : 2'b10), .step_i(step), .com_o, .seg_o
  );

endmodule
