// Takes the control bytes out of what i2c_slave receives, and gives each other byte their A0.
module i2c_control_bytes (
    input  logic rst_ni,
    input  logic scl_i,
    input  logic sda_i,

    input  logic received_i,  // the next rising SCL completes a byte
    input  logic d7_i,
    input  logic d6_i,

    output logic write_o,
    output logic a0_o = 1'b0
);

  // Two flops on different edges make one flag, as in i2c_slave.
  logic first_set_q = 1'b0, first_clear_q = 1'b0;
  logic first;  // from a START until a byte is received

  assign first = first_set_q != first_clear_q;

  always_ff @(negedge sda_i or negedge rst_ni) begin
    if (!rst_ni) first_set_q <= 1'b0;
    else if (scl_i) first_set_q <= !first_clear_q;
  end

  logic co_q = 1'b0, control_follows_q = 1'b0;
  logic control;

  assign control = first || control_follows_q;
  assign write_o = received_i && !control;

  always_ff @(posedge scl_i or negedge rst_ni) begin
    if (!rst_ni) begin
      first_clear_q     <= 1'b0;
      control_follows_q <= 1'b0;
      {co_q, a0_o}      <= '0;
    end else if (received_i) begin
      first_clear_q     <= first_set_q;
      control_follows_q <= !control && co_q;
      if (control) {co_q, a0_o} <= {d7_i, d6_i};
    end
  end

endmodule
