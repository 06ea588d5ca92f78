// ST7592's scan: groups of four lines in non-dispersion order, then idle slots and a dummy group.
module st7592_scan (
    input  logic             osc_i,
    input  logic             run_i,
    input  logic             display_on_i,
    input  logic             cls_i,
    input  st7592_scan_t     scan_i,
    input  logic [      7:0] temp_i,

    output logic             slot_clk_o,
    output logic [  8*4-1:0] rows_o,
    input  logic [396*4-1:0] pixels_i,

    output logic [3*132-1:0] com_o,
    output logic [3*396-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o
);

  localparam logic [7:0] Lines = 8'd132;
  localparam logic [5:0] LeastDty = 6'd1, LeastScannedDty = 6'd15;  // 8 and 64 lines

  function automatic logic [8:0] divider(input logic [3:0] rate);
    case (rate)
      4'h0: divider = 9'd5;
      4'h1: divider = 9'd6;
      4'h2: divider = 9'd7;
      4'h3: divider = 9'd8;
      4'h4: divider = 9'd9;
      4'h5: divider = 9'd10;
      4'h6: divider = 9'd12;
      4'h7: divider = 9'd14;
      4'h8: divider = 9'd15;
      4'h9: divider = 9'd16;
      4'hA: divider = 9'd18;
      4'hB: divider = 9'd20;
      4'hC: divider = 9'd21;
      4'hD: divider = 9'd24;
      4'hE: divider = 9'd25;
      default: divider = 9'd28;
    endcase
  endfunction

  // The map under COM Output Status. Interlace takes a group from COM0-67 and one from
  // COM68-131 in turn, and MY then reverses each of the two parts on its own.
  function automatic logic [7:0] com_at(input logic [7:0] position, input logic interlace,
                                        input logic my);
    logic [7:0] offset;
    offset = {1'b0, position[7:3], position[1:0]};
    if (!interlace) com_at = my ? Lines - 8'd1 - position : position;
    else if (position[2]) com_at = my ? Lines - 8'd1 - offset : 8'd68 + offset;
    else com_at = my ? 8'd67 - offset : offset;
  endfunction

  st7592_scan_t scan_d, scan_q;
  logic frame_begins, active, unused_step;
  logic [7:0] slot_d;
  logic [5:0] dummy_group;
  logic [1:0] range;
  logic [15:0] rates;

  assign rates       = scan_q.rates;
  assign dummy_group = (scan_q.dty > LeastScannedDty ? scan_q.dty : LeastScannedDty) + 6'd1;

  // An external clock bypasses the divider.
  scan_timer u_timer (
      .osc_i, .run_i, .step_periods_i(cls_i ? 9'd15 * divider(rates[4*range+:4]) : 9'd15),
      .last_slot_i({dummy_group, 2'd3}),
      .slot_clk_o, .frame_begins_o(frame_begins), .next_slot_o(slot_d),
      .active_o(active), .step_o(unused_step), .frame_o
  );

  temperature_range u_range (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins),
      .compensate_i(scan_d.td && scan_d.thf != 4'd0),
      .temp_i, .thresholds_i(scan_d.thresholds), .hysteresis_i(scan_d.thf), .range_o(range)
  );

  logic [5:0] group_d, n_line_d;
  logic [1:0] field_d, field_q;
  logic driven_d, driven_q;
  logic [8*4-1:0] coms_d, coms_q;

  assign scan_d             = frame_begins ? scan_i : scan_q;
  assign {group_d, field_d} = slot_d;
  assign driven_d           = group_d <= scan_d.dty || group_d <= LeastDty;

  for (genvar i = 0; i < 4; i++) begin : gen_line
    logic [7:0] line, position;

    assign line           = {group_d, 2'(i)};
    assign position       = lcd_pkg::add_mod({scan_d.sp, 2'd0}, line, Lines);
    assign rows_o[8*i+:8] = lcd_pkg::add_mod({scan_d.s, 2'd0}, line, Lines);
    assign coms_d[8*i+:8] = com_at(position, scan_d.interlace, scan_d.my);
  end

  always_ff @(posedge slot_clk_o) begin
    scan_q   <= scan_d;
    field_q  <= field_d;
    driven_q <= driven_d;
    coms_q   <= coms_d;
  end

  // NL = 0 and NL = 1 both mean two groups.
  assign n_line_d = !scan_d.nl_on ? 6'd0 : scan_d.nl == 5'd0 ? 6'd1 : {1'b0, scan_d.nl};

  polarity u_polarity (
      .slot_clk_i(slot_clk_o), .run_i, .frame_begins_i(frame_begins),
      .selection_begins_i(driven_d && field_d == 2'd0),
      .n_line_i(n_line_d), .free_i(scan_d.nlfr), .fr_o
  );

  multi_line_driver #(.Coms(132), .Segs(396), .Lines(4), .Vc(3'd3)) u_driver (
      .drive_i(active && driven_q && display_on_i), .fr_i(fr_o), .field_i(field_q),
      .coms_i(coms_q), .pixels_i, .inverse_i(scan_q.inv), .all_on_i(scan_q.ap), .com_o, .seg_o
  );

endmodule
