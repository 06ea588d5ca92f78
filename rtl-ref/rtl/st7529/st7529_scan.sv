// ST7529's scan: one line in 31 steps, then a dummy line. Its 32 grays are 16 pulse widths and
// the alternation of neighbouring ones from frame to frame.
module st7529_scan (
    input  logic             osc_i,
    input  logic             run_i,
    input  logic             display_on_i,
    input  logic             cls_i,
    input  st7529_scan_t     scan_i,

    output logic             slot_clk_o,
    output logic [      7:0] row_o,
    input  logic [5*255-1:0] pixels_i,

    output logic [     23:0] osc_hz_o,
    output logic [3*160-1:0] com_o,
    output logic [3*255-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o
);

  localparam logic [2:0] Vss = 3'd0, V4 = 3'd1, V3 = 3'd2, V2 = 3'd3, V1 = 3'd4, V0 = 3'd5;
  localparam logic [7:0] Lines = 8'd160, NoCom = 8'hFF;
  localparam int Steps = 31;

  function automatic logic [23:0] osc_hz(input logic [2:0] osf);
    case (osf)
      3'b000:  osc_hz = 24'(Steps * 12_700);
      3'b100:  osc_hz = 24'(Steps * 13_200);
      3'b010:  osc_hz = 24'(Steps * 14_300);
      3'b110:  osc_hz = 24'(Steps * 15_700);
      3'b001:  osc_hz = 24'(Steps * 17_300);
      3'b101:  osc_hz = 24'(Steps * 19_300);
      3'b011:  osc_hz = 24'(Steps * 21_900);
      default: osc_hz = 24'(Steps * 25_400);
    endcase
  endfunction

  // COMSCN reverses each half of the COMs on its own.
  function automatic logic [7:0] com_at(input logic [7:0] line, input logic [1:0] cd);
    if (line < 8'd80) com_at = cd[1] ? 8'd79 - line : line;
    else com_at = cd[0] ? 8'd159 - (line - 8'd80) : line;
  endfunction

  // The pulse width of each pixel value. Odd darknesses take the next entry when rounding up.
  function automatic logic [5*32-1:0] pulse_widths(input logic [79:0] grays, input logic inv,
                                                   input logic round_up);
    logic [84:0] entries;
    logic [5*32-1:0] by_darkness;
    entries = {5'(Steps), grays};
    for (int k = 0; k < 16; k++) begin
      by_darkness[10*k+:10] = {round_up ? entries[5*(k+1)+:5] : entries[5*k+:5], entries[5*k+:5]};
    end
    for (int v = 0; v < 32; v++) begin
      pulse_widths[5*v+:5] = inv ? by_darkness[5*v+:5] : by_darkness[5*(31-v)+:5];
    end
  endfunction

  st7529_scan_t scan_d, scan_q;
  logic frame_begins, active;
  logic [7:0] line_d;
  logic [4:0] step;

  scan_timer #(.Steps(Steps), .StepBits(5)) u_timer (
      .osc_i, .run_i, .step_periods_i(scan_q.cld ? 9'd2 : 9'd1),
      .last_slot_i({scan_q.dt + 6'd1, 2'd0}),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(line_d),
      .active_o(active), .step_o(step), .frame_o
  );

  // Areas are in blocks of four lines. RAM blocks from NSB to BB are scrolled out of sight.
  logic [5:0] block_d;
  logic [7:0] scrolled_row, bottom_row, com_q;
  logic dummy_d, shown_d, shown_q;

  assign scan_d = frame_begins ? scan_i : scan_q;
  assign block_d = line_d[7:2];
  assign dummy_d = block_d > scan_d.dt;
  assign shown_d = !dummy_d && (!scan_d.partial || block_d >= scan_d.pts && block_d <= scan_d.pte);

  assign scrolled_row = lcd_pkg::scroll(
      line_d, {scan_d.tb, 2'd0}, {scan_d.bb - scan_d.tb + 6'd1, 2'd0}, {scan_d.sb, 2'd0});
  assign bottom_row = lcd_pkg::add_mod(line_d, {scan_d.bb - scan_d.nsb, 2'd0}, Lines);
  assign row_o = block_d < scan_d.tb ? line_d : block_d <= scan_d.nsb ? scrolled_row : bottom_row;

  logic [1:0] phase_q;  // which frame of every four this is

  always_ff @(posedge slot_clk_o) begin
    scan_q  <= scan_d;
    com_q   <= dummy_d ? NoCom : com_at(line_d, scan_d.cd);
    shown_q <= shown_d;
    if (frame_begins) phase_q <= active ? phase_q + 2'd1 : 2'd0;
  end

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins),
      .selection_begins_i(!dummy_d), .n_line_i({2'd0, scan_d.lf}), .free_i(scan_d.fi), .fr_o
  );

  // Rounding up in the second and third frame puts the wider pulse once in each polarity.
  logic [5*32-1:0] widths;
  assign widths = pulse_widths(phase_q[0] ? scan_q.gray2 : scan_q.gray1, scan_q.inv, ^phase_q);

  line_driver #(
      .Coms(160), .Segs(255), .PixelBits(5), .StepBits(5), .Rest(Vss),
      .ComSelected({Vss, V0}), .ComIdle({V1, V4}), .SegOn({V0, Vss}), .SegOff({V2, V3})
  ) u_driver (
      .drive_i(active && display_on_i), .fr_i(fr_o), .com_i(com_q), .pixels_i,
      .widths_i(shown_q ? widths : 160'd0), .step_i(step), .com_o, .seg_o
  );

  assign osc_hz_o = (run_i && cls_i) ? osc_hz(active ? scan_q.osf : 3'b000) : 24'd0;

endmodule
