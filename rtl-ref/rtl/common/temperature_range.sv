// Picks frame rate A, B, C or D for each frame, from three comparators with hysteresis.
module temperature_range (
    input  logic        slot_clk_i,
    input  logic        run_i,
    input  logic        frame_begins_i,
    input  logic        compensate_i,
    input  logic [ 7:0] temp_i,        // half degrees above -40 C
    input  logic [20:0] thresholds_i,  // TA, TB and TC, in degrees above -40 C
    input  logic [ 3:0] hysteresis_i,  // degrees
    output logic [ 1:0] range_o        // of the current frame; 0 is A
);

  localparam logic [7:0] Temp24C = 8'd128;

  logic [8:0] temp;
  logic [2:0] above_q = '0;

  assign temp = {1'b0, compensate_i ? temp_i : Temp24C};

  always_ff @(posedge slot_clk_i or negedge run_i) begin
    if (!run_i) begin
      above_q <= '0;
    end else if (frame_begins_i) begin
      for (int i = 0; i < 3; i++) begin
        if (temp >= {8'(thresholds_i[7*i+:7]) + 8'(hysteresis_i), 1'b0}) above_q[i] <= 1'b1;
        else if (temp <= {1'b0, thresholds_i[7*i+:7], 1'b0}) above_q[i] <= 1'b0;
      end
    end
  end

  assign range_o = 2'(above_q[0]) + 2'(above_q[1]) + 2'(above_q[2]);

endmodule
