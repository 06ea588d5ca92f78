// ST7586S's scan: one line at a time, with scrolling, a partial area and N-line inversion.
module st7586s_scan #(
    parameter int         PixelBits   = 2,
    parameter logic [8:0] StepPeriods = 9'd32  // of the oscillator, before the FOSC divider
) (
    input  logic                     osc_i,
    input  logic                     run_i,
    input  logic                     display_on_i,
    input  st7586s_scan_t            scan_i,
    input  logic [              7:0] temp_i,

    output logic                     slot_clk_o,
    output logic [              7:0] row_o,
    input  logic [PixelBits*384-1:0] pixels_i,

    output logic [             23:0] osc_hz_o,
    output logic [        3*160-1:0] com_o,
    output logic [        3*384-1:0] seg_o,
    output logic                     fr_o,
    output logic                     frame_o
);

  localparam logic [2:0] Xv0 = 3'd0, Vss = 3'd1, Vm = 3'd2, Vg = 3'd3, V0 = 3'd4;
  localparam logic [7:0] Lines = 8'd160;
  localparam int Grays = 1 << PixelBits;
  localparam int Steps = Grays - 1;  // in a line
  localparam logic [4:0] ResetRate = 5'h12;

  // The upper half of the frame-rate table is twice the lower.
  function automatic logic [23:0] osc_hz(input logic [4:0] rate);
    logic [7:0] upper_hz;
    case (rate[3:0])
      4'h0, 4'h1, 4'h2: upper_hz = 8'd77;
      4'h3:             upper_hz = 8'd80;
      4'h4:             upper_hz = 8'd83;
      4'h5, 4'h6:       upper_hz = 8'd92;
      4'h7:             upper_hz = 8'd98;
      4'h8:             upper_hz = 8'd102;
      4'h9:             upper_hz = 8'd106;
      4'hA, 4'hB:       upper_hz = 8'd110;
      4'hC:             upper_hz = 8'd138;
      4'hD:             upper_hz = 8'd146;
      default:          upper_hz = 8'd153;
    endcase
    osc_hz = (24'(upper_hz) * 24'(Lines) * 24'(Steps) * 24'(StepPeriods)) >> !rate[4];
  endfunction

  st7586s_scan_t scan_d, scan_q;
  logic frame_begins, active;
  logic [7:0] last_slot, slot_d, com_d, com_q, line_d;
  logic [PixelBits-1:0] step;

  assign last_slot = scan_q.partial ? lcd_pkg::sub_mod(scan_q.pte, scan_q.pts, Lines) : scan_q.dt;

  scan_timer #(.Steps(Steps), .StepBits(PixelBits)) u_timer (
      .osc_i, .run_i, .step_periods_i(StepPeriods << scan_q.fod), .last_slot_i(last_slot),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(slot_d),
      .active_o(active), .step_o(step), .frame_o
  );

  assign scan_d = frame_begins ? scan_i : scan_q;

  // A partial area is given in COMs, so the line is computed from the COM.
  assign com_d  = lcd_pkg::add_mod(scan_d.partial ? scan_d.pts : scan_d.fc, slot_d, Lines);
  assign line_d = lcd_pkg::sub_mod(com_d, scan_d.fc, Lines);
  assign row_o  = (line_d >= scan_d.ta && line_d - scan_d.ta < scan_d.sa)
                ? lcd_pkg::scroll(line_d, scan_d.ta, scan_d.sa, scan_d.s) : line_d;

  always_ff @(posedge slot_clk_o) begin
    scan_q <= scan_d;
    com_q  <= com_d;
  end

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins), .selection_begins_i(1'b1),
      .n_line_i({1'b0, scan_d.nl}), .free_i(scan_d.m), .fr_o
  );

  logic [PixelBits*Grays-1:0] grays, widths;

  for (genvar n = 0; n < Grays; n++) begin : gen_grays
    localparam logic [PixelBits-1:0] Gray = n;
    assign grays[PixelBits*n+:PixelBits] = scan_q.mono ? {PixelBits{Gray[PixelBits-1]}} : Gray;
  end

  assign widths = scan_q.forced ? {PixelBits * Grays{scan_q.ap}} : scan_q.inv ? ~grays : grays;

  line_driver #(
      .Coms(160), .Segs(384), .PixelBits(PixelBits), .StepBits(PixelBits), .Rest(Vss),
      .ComSelected({Xv0, V0}), .ComIdle({Vm, Vm}), .SegOn({Vg, Vss}), .SegOff({Vss, Vg})
  ) u_driver (
      .drive_i(active && display_on_i), .fr_i(fr_o), .com_i(com_q), .pixels_i,
      .widths_i(widths), .step_i(step), .com_o, .seg_o
  );

  logic [ 1:0] range;
  logic [19:0] rates;

  temperature_range u_range (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins), .compensate_i(1'b1),
      .temp_i, .thresholds_i(scan_d.thresholds), .hysteresis_i(4'd5), .range_o(range)
  );

  assign rates    = scan_q.mono ? scan_q.mono_rates : scan_q.gray_rates;
  assign osc_hz_o = run_i ? osc_hz(active ? rates[5*range+:5] : ResetRate) : 24'd0;

endmodule
