// Gates a slave's scan timer, so that its frames begin only with the master's.
//
// SYNC comes from a flop in the master, so it can arrive after the oscillator edge that it belongs
// to. The timer is therefore cleared and then given that edge again: as sync_i rises, run_o and
// osc_o go low; one flop delay later run_o returns, and after another osc_o does. If the timer has
// already begun a slot on that edge, the new frame overwrites it in the same instant.
module st7591_sync (
    input  logic osc_i,
    input  logic run_i,
    input  logic sync_i,
    input  logic last_slot_i,  // the timer is in its frame's last slot
    output logic osc_o,
    output logic run_o
);

  // A rising SYNC toggles requested_q, and the other two flops copy it in turn.
  logic requested_q = 1'b0, cleared_q = 1'b0, released_q = 1'b0;
  logic clearing;

  assign clearing = requested_q != cleared_q;

  always_ff @(posedge sync_i) requested_q <= !requested_q;
  always_ff @(posedge clearing) cleared_q <= requested_q;
  always_ff @(negedge clearing) released_q <= cleared_q;

  // The timer gets no clock before the first SYNC, or from its last slot until the next SYNC.
  logic synced_q = 1'b0, waiting_q = 1'b0;

  always_ff @(posedge clearing or negedge run_i) begin
    if (!run_i) synced_q <= 1'b0;
    else synced_q <= 1'b1;
  end

  always_ff @(negedge osc_i or negedge run_o) begin
    if (!run_o) waiting_q <= 1'b0;
    else waiting_q <= last_slot_i;
  end

  assign run_o = run_i && !clearing;
  assign osc_o = osc_i && synced_q && !waiting_q && requested_q == released_q;

endmodule
