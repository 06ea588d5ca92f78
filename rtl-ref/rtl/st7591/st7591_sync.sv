// Restarts a slave's scan timer when SYNC rises, so that its frame begins with the master's.
//
// SYNC comes from a flop in the master, so it can arrive after the oscillator edge that it belongs
// to. The timer is therefore cleared and then given that edge again: as sync_i rises, run_o and
// osc_o go low; one flop delay later run_o returns, and after another osc_o does. If the timer has
// already begun a slot on the edge, the new frame overwrites it in the same instant.
module st7591_sync (
    input  logic osc_i,
    input  logic run_i,
    input  logic sync_i,
    output logic osc_o,
    output logic run_o
);

  logic requested_q = 1'b0, cleared_q = 1'b0, released_q = 1'b0;
  logic clearing;

  // A rising SYNC toggles requested_q, and the other two flops copy it in turn.
  always_ff @(posedge sync_i) requested_q <= !requested_q;
  always_ff @(posedge clearing) cleared_q <= requested_q;
  always_ff @(negedge clearing) released_q <= cleared_q;

  assign clearing = requested_q != cleared_q;
  assign run_o    = run_i && !clearing;
  assign osc_o    = osc_i && requested_q == released_q;

endmodule
