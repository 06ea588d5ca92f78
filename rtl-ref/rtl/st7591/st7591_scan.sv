// ST7591's scan: groups of three lines, in dispersion or non-dispersion order.
module st7591_scan (
    input  logic             osc_i,
    input  logic             run_i,
    input  logic             display_on_i,
    input  logic             itr_i,
    input  st7591_scan_t     scan_i,
    input  logic [      7:0] temp_i,

    input  logic             slave_i,
    input  logic             sync_i,  // the master's frame_o
    input  logic             fr_i,    // the master's polarity

    output logic             slot_clk_o,
    output logic [  8*3-1:0] rows_o,
    input  logic [160*3-1:0] pixels_i,

    output logic [3*132-1:0] com_o,
    output logic [3*160-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o
);

  localparam logic [7:0] Lines = 8'd132, NoCom = 8'hFF;

  function automatic logic [8:0] divider(input logic [3:0] rate);
    case (rate)
      4'h0: divider = 9'd4;
      4'h1: divider = 9'd5;
      4'h2: divider = 9'd6;
      4'h3: divider = 9'd7;
      4'h4: divider = 9'd8;
      4'h5: divider = 9'd9;
      4'h6: divider = 9'd10;
      4'h7: divider = 9'd12;
      4'h8: divider = 9'd14;
      4'h9: divider = 9'd15;
      4'hA: divider = 9'd16;
      4'hB: divider = 9'd18;
      4'hC: divider = 9'd20;
      4'hD: divider = 9'd21;
      4'hE: divider = 9'd24;
      default: divider = 9'd25;
    endcase
  endfunction

  // The output map under COM Direction. Interlace takes three COMs from each half in turn.
  function automatic logic [7:0] com_at(input logic [7:0] position, input logic itr,
                                        input logic my);
    logic [7:0] pair, place, com;
    pair   = position / 8'd6;
    place  = position % 8'd6;
    com    = itr ? 8'd3 * pair + (place < 8'd3 ? place : 8'd66 + place - 8'd3) : position;
    com_at = my ? Lines - 8'd1 - com : com;
  endfunction

  st7591_scan_t scan_d, scan_q;
  logic frame_begins, active, unused_step;
  logic [7:0] groups_d, groups_q, last_slot, slot_d;
  logic [1:0] range;
  logic [15:0] rates;

  assign rates     = {scan_q.rates_dc, scan_q.rates_ba};
  assign last_slot = 8'd4 * (scan_q.dmp ? groups_q : groups_q + 8'd1) - 8'd1;

  logic slave_osc, slave_run;

  st7591_sync u_sync (
      .osc_i, .run_i, .sync_i, .last_slot_i(active && frame_begins),
      .osc_o(slave_osc), .run_o(slave_run)
  );

  scan_timer u_timer (
      .osc_i(slave_i ? slave_osc : osc_i), .run_i(slave_i ? slave_run : run_i),
      .step_periods_i(9'd15 * divider(rates[4*range+:4])), .last_slot_i(last_slot),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(slot_d),
      .active_o(active), .step_o(unused_step), .frame_o
  );

  temperature_range u_range (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins), .compensate_i(scan_d.tc),
      .temp_i, .thresholds_i({scan_d.ta, scan_d.tb, scan_d.tc_range}), .hysteresis_i(scan_d.thf),
      .range_o(range)
  );

  assign scan_d   = frame_begins ? scan_i : scan_q;
  assign groups_d = (scan_d.lines + 8'd2) / 8'd3;

  // Dispersion runs through the groups within each field, non-dispersion the other way round.
  logic [7:0] group_d, group_q;
  logic [1:0] field_d, field_q;
  logic driven_d, driven_q, last_group;

  assign last_group = group_q == groups_q - 8'd1;
  assign driven_d   = slot_d < 8'd4 * groups_d;
  assign {group_d, field_d} = frame_begins ? 10'd0
                            : scan_q.dsp ? {group_q, field_q} + 10'd1
                            : last_group ? {8'd0, field_q + 2'd1}
                            : {group_q + 8'd1, field_q};

  logic [8*3-1:0] coms_d, coms_q;

  for (genvar i = 0; i < 3; i++) begin : gen_line
    logic [7:0] line, com;

    assign line           = 8'd3 * group_d + 8'(i);
    assign com            = com_at(lcd_pkg::add_mod(scan_d.com0, line, Lines), itr_i, scan_d.my);
    assign rows_o[8*i+:8] = lcd_pkg::add_mod(scan_d.start_line, line, Lines);
    assign coms_d[8*i+:8] = (line < scan_d.lines) ? com : NoCom;
  end

  always_ff @(posedge slot_clk_o) begin
    scan_q   <= scan_d;
    groups_q <= groups_d;
    group_q  <= group_d;
    field_q  <= field_d;
    driven_q <= driven_d;
    coms_q   <= coms_d;
  end

  logic own_fr;

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins),
      .selection_begins_i(driven_d && (!scan_d.dsp || field_d == 2'd0)),
      .n_line_i(scan_d.n_line), .free_i(1'b1), .fr_o(own_fr)
  );

  // Logic that an input reaches directly is evaluated with every change of any input, and the pads'
  // logic is too wide for that. So the strap passes a flop, and a flop on each edge follows fr_i.
  logic slave_q = 1'b0, fr_rose_q = 1'b0, fr_fell_q = 1'b0;

  always_ff @(posedge slot_clk_o) slave_q <= slave_i;
  always_ff @(posedge fr_i) fr_rose_q <= !fr_fell_q;
  always_ff @(negedge fr_i) fr_fell_q <= fr_rose_q;

  assign fr_o = slave_q ? active && fr_rose_q != fr_fell_q : own_fr;

  multi_line_driver #(.Coms(132), .Segs(160), .Lines(3), .Vc(3'd2)) u_driver (
      .drive_i(active && driven_q && display_on_i), .fr_i(fr_o), .field_i(field_q),
      .coms_i(coms_q), .pixels_i, .inverse_i(scan_q.inv), .all_on_i(scan_q.ap), .com_o, .seg_o
  );

endmodule
