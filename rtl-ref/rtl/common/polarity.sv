// FR, which alternates the drive so that the liquid crystal sees no DC.
// The inputs describe the slot that the next rising slot_clk_i begins.
module polarity (
    input  logic       slot_clk_i,
    input  logic       run_i,
    input  logic       frame_begins_i,
    input  logic       selection_begins_i,
    input  logic [5:0] n_line_i,  // flip every n_line_i + 1 selections; 0 for never
    input  logic       free_i,    // N-line inversion counts across frames
    output logic       fr_o = 1'b0
);

  logic frame_fr_q = 1'b0;
  logic fr_d;
  logic [6:0] count_q = '0;
  logic [6:0] count_d;
  logic n_line_on, restart;

  // The first frame restarts in every mode, which makes it begin with FR = 1.
  logic started_q = 1'b0;

  assign n_line_on = n_line_i != '0;
  assign restart   = frame_begins_i && !(started_q && n_line_on && free_i);

  always_comb begin
    fr_d    = restart ? !frame_fr_q : fr_o;
    count_d = restart ? 7'd0 : count_q;
    if (selection_begins_i && n_line_on) begin
      if (count_d > {1'b0, n_line_i}) begin
        fr_d    = !fr_d;
        count_d = '0;
      end
      count_d = count_d + 7'd1;
    end
  end

  always_ff @(posedge slot_clk_i or negedge run_i) begin
    if (!run_i) begin
      started_q  <= 1'b0;
      fr_o       <= 1'b0;
      frame_fr_q <= 1'b0;
      count_q    <= '0;
    end else begin
      started_q <= 1'b1;
      fr_o      <= fr_d;
      count_q   <= count_d;
      if (frame_begins_i) frame_fr_q <= fr_d;
    end
  end

endmodule
