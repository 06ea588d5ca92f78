// A port of every kind, and every way to end a simulation.
`timescale 1ns / 1ns
module probe #(
    parameter int    WIDTH = 1,
    parameter string NAME  = ""
) (
    input  logic             clk,
    input  logic [      2:0] action,
    input  logic [WIDTH-1:0] wide,
    output logic [WIDTH-1:0] inverted,
    output logic [      8:1] macro,
    output logic             named,
    output logic [     31:0] clocked_at,

    input  logic             drive,
    input  logic [      3:0] level,
    inout  wire  [      3:0] bus,
    output logic [      3:0] seen,
    output logic [      3:0] falls,
    output wire              open_drain
);
  assign inverted   = ~wide;
  assign macro      = `MACRO;
  assign named      = NAME == "right";
  assign open_drain = drive ? 1'b0 : 1'bz;

  assign bus  = drive ? level : 4'bz;
  assign seen = bus;
  always @(negedge bus[0]) falls <= falls + 4'd1;

  always @(posedge clk) begin
    clocked_at <= 32'($time);
    assert (action != 1) else $error("action %0d", action);
    if (action == 2) $finish;
    if (action == 3) $fatal(0, "gave up");
  end

  final if (action == 4) $error("unfinished");
endmodule
