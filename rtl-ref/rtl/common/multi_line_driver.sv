// The pads of a chip that selects a group of lines at a time, in each of four fields.
module multi_line_driver #(
    parameter int         Coms  = 132,
    parameter int         Segs  = 396,
    parameter int         Lines = 4,    // in a group; with 3, the fourth is virtual
    parameter logic [2:0] Vc    = 3'd3  // the middle level code: MV3 is 0 and V3 is twice this
) (
    input  logic                  drive_i,   // low rests every pad at VC
    input  logic                  fr_i,
    input  logic [           1:0] field_i,
    input  logic [   8*Lines-1:0] coms_i,    // each line's COM; Coms or more for no line
    input  logic [Segs*Lines-1:0] pixels_i,
    input  logic                  inverse_i,
    input  logic                  all_on_i,
    output logic [    3*Coms-1:0] com_o,
    output logic [    3*Segs-1:0] seg_o
);

  localparam logic [2:0] Mv3 = 3'd0, Lowest = Vc - 3'd2, V3 = Vc << 1;

  // Bit i is set where p * H[i][f] = +1. The vendor's matrix is not published: ours is defined
  // only here, as -1 on the diagonal and +1 elsewhere.
  logic [3:0] positive;
  assign positive = (4'b0001 << field_i) ^ {4{fr_i}};

  function automatic logic [3*Coms-1:0] com_levels(input logic [Lines-1:0] high,
                                                   input logic [8*Lines-1:0] pads);
    com_levels = {Coms{Vc}};
    for (int i = 0; i < Lines; i++) begin
      if (pads[8*i+:8] < 8'(Coms)) com_levels[3*pads[8*i+:8]+:3] = high[i] ? V3 : Mv3;
    end
  endfunction

  // The four rows after inverse and all-on are applied; 1 is on.
  function automatic logic [4*Segs-1:0] shown_rows(input logic [Segs*Lines-1:0] pixels,
                                                   input logic [8*Lines-1:0] pads,
                                                   input logic inverse, input logic all_on);
    logic [Segs-1:0] row, product;
    product = '0;
    for (int i = 0; i < Lines; i++) begin
      row = pixels[Segs*i+:Segs];
      if (pads[8*i+:8] >= 8'(Coms)) row = '0;
      else if (all_on) row = '1;
      else if (inverse) row = ~row;
      shown_rows[Segs*i+:Segs] = row;
      product = product ^ row;
    end
    // d0 * d1 * d2 makes the number of terms that are -1 odd, which leaves two SEG levels.
    if (Lines == 3) shown_rows[3*Segs+:Segs] = product;
  endfunction

  // -p * sum(H * d) / 2 levels from VC: two below it, and one up for each term that is -1.
  // The sum is bit-sliced: ones, twos and fours each hold one bit of every pad's code.
  function automatic logic [3*Segs-1:0] seg_levels(input logic [3:0] high,
                                                   input logic [4*Segs-1:0] rows);
    logic [Segs-1:0] up, ones, twos, fours;
    {fours, twos, ones} = {{Segs{Lowest[2]}}, {Segs{Lowest[1]}}, {Segs{Lowest[0]}}};
    for (int i = 0; i < 4; i++) begin
      up    = high[i] ? ~rows[Segs*i+:Segs] : rows[Segs*i+:Segs];
      fours = fours ^ (up & ones & twos);
      twos  = twos ^ (up & ones);
      ones  = ones ^ up;
    end
    for (int seg = 0; seg < Segs; seg++) seg_levels[3*seg+:3] = {fours[seg], twos[seg], ones[seg]};
  endfunction

  logic [4*Segs-1:0] shown;
  logic [3*Coms-1:0] coms;
  logic [3*Segs-1:0] segs;

  assign shown = shown_rows(pixels_i, coms_i, inverse_i, all_on_i);
  assign coms  = com_levels(positive[Lines-1:0], coms_i);
  assign segs  = seg_levels(positive, shown);

  assign com_o = drive_i ? coms : {Coms{Vc}};
  assign seg_o = drive_i ? segs : {Segs{Vc}};

endmodule
