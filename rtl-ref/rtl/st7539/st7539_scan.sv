// ST7539's scan: the display lines and then the icon line, with FR flipping each frame.
module st7539_scan (
    input  logic              osc_i,
    input  logic              cls_i,
    input  logic              display_on_i,
    input  st7539_scan_t      scan_i,

    output logic              slot_clk_o,
    output logic [       7:0] row_o,
    input  logic [     191:0] pixels_i,

    output logic [      23:0] osc_hz_o,
    output logic [  3*65-1:0] com_o,
    output logic [ 3*192-1:0] seg_o,
    output logic              fr_o,
    output logic              frame_o
);

  localparam logic [2:0] Xv0 = 3'd0, Vss = 3'd1, Vm = 3'd2, Vg = 3'd3, V0 = 3'd4;
  localparam logic [7:0] Icon = 8'd64;  // its RAM row and its COM
  localparam int LinePeriods = 96;

  function automatic logic [23:0] osc_hz(input logic [1:0] fr);
    case (fr)
      2'd0:    osc_hz = 24'(65 * LinePeriods * 76);
      2'd1:    osc_hz = 24'(65 * LinePeriods * 95);
      2'd2:    osc_hz = 24'(65 * LinePeriods * 132);
      default: osc_hz = 24'(65 * LinePeriods * 168);
    endcase
  endfunction

  st7539_scan_t scan_d, scan_q;
  logic frame_begins, active, step;
  logic [7:0] slot_d, icon_slot_d, icon_slot_q, com_d, com_q;
  logic [5:0] line_d;

  scan_timer u_timer (
      .osc_i, .run_i(display_on_i), .step_periods_i(9'(LinePeriods)), .last_slot_i(icon_slot_q),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(slot_d),
      .active_o(active), .step_o(step), .frame_o
  );

  assign scan_d = frame_begins ? scan_i : scan_q;

  assign icon_slot_d = !scan_d.ps ? {2'b00, scan_d.cen} + 8'd1
                     : scan_d.den < scan_d.dst ? 8'd0
                     : {2'b00, scan_d.den - scan_d.dst} + 8'd1;

  // Six-bit sums wrap at the 64 display lines.
  assign line_d = slot_d[5:0] + (scan_d.ps ? scan_d.dst : 6'd0);
  assign row_o  = (slot_d == icon_slot_d) ? Icon : {2'b00, line_d + scan_d.sl};
  assign com_d  = (slot_d == icon_slot_d) ? Icon : {2'b00, scan_d.my ? 6'd63 - line_d : line_d};

  always_ff @(posedge slot_clk_o) begin
    scan_q      <= scan_d;
    icon_slot_q <= icon_slot_d;
    com_q       <= com_d;
  end

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i(display_on_i), .frame_begins_i(frame_begins),
      .selection_begins_i(1'b1), .n_line_i(6'd0), .free_i(1'b0), .fr_o
  );

  line_driver #(
      .Coms(65), .Segs(192), .PixelBits(1), .StepBits(1), .Rest(Vss),
      .ComSelected({Xv0, V0}), .ComIdle({Vm, Vm}), .SegOn({Vg, Vss}), .SegOff({Vss, Vg})
  ) u_driver (
      .drive_i(active), .fr_i(fr_o), .com_i(com_q), .pixels_i,
      .widths_i(scan_q.ap ? 2'b11 : scan_q.inv ? 2'b01 : 2'b10), .step_i(step), .com_o, .seg_o
  );

  assign osc_hz_o = (display_on_i && cls_i) ? osc_hz(active ? scan_q.fr : 2'd1) : 24'd0;

endmodule
