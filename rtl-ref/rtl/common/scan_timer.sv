// Divides the oscillator into steps, slots and frames.
//
// The rest of the scan runs on slot_clk_o, so its wide logic is evaluated only once a slot.
// That clock is the gated oscillator and rises with it. The dividers that open the gate count on
// the falling edge, which keeps it free of glitches and races.
module scan_timer #(
    parameter int Steps    = 1,  // in a slot
    parameter int StepBits = 1
) (
    input  logic                osc_i,
    input  logic                run_i,           // low stops the scan at once and clears it
    input  logic [         8:0] step_periods_i,  // in the current frame
    input  logic [         7:0] last_slot_i,     // of the current frame

    output logic                slot_clk_o,
    output logic                frame_begins_o,  // with the next rising slot_clk_o
    output logic [         7:0] next_slot_o,

    output logic                active_o = 1'b0,  // the first frame has begun
    output logic [StepBits-1:0] step_o = '0,
    output logic                frame_o = 1'b0
);

  logic [         8:0] period_q = '0;
  logic [StepBits-1:0] next_step_q = '0;
  logic [         7:0] slot_q = '0;
  logic                step_clk;

  always_ff @(negedge osc_i or negedge run_i) begin
    if (!run_i) begin
      period_q    <= '0;
      next_step_q <= '0;
    end else if (active_o) begin
      if (period_q == step_periods_i - 9'd1) begin
        period_q    <= '0;
        next_step_q <= (next_step_q == StepBits'(Steps - 1)) ? '0 : next_step_q + 1'b1;
      end else begin
        period_q <= period_q + 9'd1;
      end
    end
  end

  assign step_clk   = osc_i && period_q == '0;
  assign slot_clk_o = step_clk && next_step_q == '0;

  always_ff @(posedge step_clk or negedge run_i) begin
    if (!run_i) step_o <= '0;
    else step_o <= next_step_q;
  end

  assign frame_begins_o = !active_o || slot_q == last_slot_i;
  assign next_slot_o    = frame_begins_o ? 8'd0 : slot_q + 8'd1;

  always_ff @(posedge slot_clk_o or negedge run_i) begin
    if (!run_i) begin
      active_o <= 1'b0;
      frame_o  <= 1'b0;
      slot_q   <= '0;
    end else begin
      active_o <= 1'b1;
      frame_o  <= frame_begins_o;
      slot_q   <= next_slot_o;
    end
  end

endmodule
