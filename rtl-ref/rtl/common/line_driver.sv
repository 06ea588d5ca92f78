// The pads of a chip that selects one line at a time, with pulse-width gray.
module line_driver #(
    parameter int Coms      = 160,
    parameter int Segs      = 384,
    parameter int PixelBits = 2,
    parameter int StepBits  = 2,

    // Level codes. A pair is {while FR = 1, while FR = 0}.
    parameter logic [2:0] Rest        = 3'd0,
    parameter logic [5:0] ComSelected = 6'd0,
    parameter logic [5:0] ComIdle     = 6'd0,
    parameter logic [5:0] SegOn       = 6'd0,
    parameter logic [5:0] SegOff      = 6'd0
) (
    input  logic                             drive_i,   // low rests every pad
    input  logic                             fr_i,
    input  logic [                      7:0] com_i,     // past the last COM, none is selected
    input  logic [       PixelBits*Segs-1:0] pixels_i,
    input  logic [(StepBits<<PixelBits)-1:0] widths_i,  // steps on, for each pixel value from 0
    input  logic [             StepBits-1:0] step_i,
    output logic [               3*Coms-1:0] com_o,
    output logic [               3*Segs-1:0] seg_o
);

  localparam int SegBits = 3 * Segs;

  function automatic logic [3*Coms-1:0] com_levels(input logic fr, input logic [7:0] com);
    com_levels = fr ? {Coms{ComIdle[5:3]}} : {Coms{ComIdle[2:0]}};
    if (com < 8'(Coms)) com_levels[3*com+:3] = fr ? ComSelected[5:3] : ComSelected[2:0];
  endfunction

  // Once a slot: plane b holds bit b of every pad's width, in all three bits of the pad's code.
  function automatic logic [StepBits*SegBits-1:0] width_planes(
      input logic [PixelBits*Segs-1:0] pixels, input logic [(StepBits<<PixelBits)-1:0] widths);
    logic [StepBits-1:0] width;
    for (int seg = 0; seg < Segs; seg++) begin
      width = widths[StepBits*pixels[PixelBits*seg+:PixelBits]+:StepBits];
      for (int b = 0; b < StepBits; b++) width_planes[SegBits*b+3*seg+:3] = {3{width[b]}};
    end
  endfunction

  // Once a step: width > step for all pads at once, rippling up from the lowest bit.
  function automatic logic [SegBits-1:0] seg_levels(
      input logic fr, input logic [StepBits*SegBits-1:0] planes, input logic [StepBits-1:0] step);
    logic [SegBits-1:0] on;
    on = '0;
    for (int b = 0; b < StepBits; b++) begin
      on = step[b] ? on & planes[SegBits*b+:SegBits] : on | planes[SegBits*b+:SegBits];
    end
    if (fr) seg_levels = on & {Segs{SegOn[5:3]}} | ~on & {Segs{SegOff[5:3]}};
    else seg_levels = on & {Segs{SegOn[2:0]}} | ~on & {Segs{SegOff[2:0]}};
  endfunction

  logic [StepBits*SegBits-1:0] slot_planes;
  logic [3*Coms-1:0] coms;
  logic [SegBits-1:0] segs;

  assign slot_planes = width_planes(pixels_i, widths_i);
  assign coms        = com_levels(fr_i, com_i);
  assign segs        = seg_levels(fr_i, slot_planes, step_i);

  assign com_o       = drive_i ? coms : {Coms{Rest}};
  assign seg_o       = drive_i ? segs : {Segs{Rest}};

endmodule
