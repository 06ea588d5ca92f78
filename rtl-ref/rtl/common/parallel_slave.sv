// The chip's side of an 8080 or 6800 bus. A transfer completes as strobe_o falls.
module parallel_slave (
    input  logic rst_ni,
    input  logic enable_i,
    input  logic m6800_i,

    input  logic cs_ni,
    input  logic a0_i,
    input  logic wr_ni,
    input  logic rd_ni,
    input  logic e_i,
    input  logic rw_i,
    output logic d_oe_o,

    output logic strobe_o,
    output logic write_o,
    output logic read_o,
    output logic a0_o
);

  logic write_q = 1'b0, read_q = 1'b0, read_a0_q = 1'b0;
  logic reading;

  assign strobe_o = enable_i && !cs_ni && (m6800_i ? e_i : !(wr_ni && rd_ni));
  assign reading  = m6800_i ? rw_i : !rd_ni;

  // The direction is stored on the leading edge, since /WR and /RD are both high by the trailing
  // one. A strobe that began before the end of reset leaves both flags clear and does nothing.
  always_ff @(posedge strobe_o or negedge rst_ni) begin
    if (!rst_ni) begin
      write_q   <= 1'b0;
      read_q    <= 1'b0;
      read_a0_q <= 1'b0;
    end else begin
      write_q   <= !reading;
      read_q    <= reading;
      read_a0_q <= a0_i;
    end
  end

  assign write_o = write_q;
  assign read_o  = read_q;
  assign a0_o    = read_q ? read_a0_q : a0_i;

  // As a write begins, read_q may still be set by the previous read; `reading` masks it.
  assign d_oe_o  = strobe_o && reading && read_q;

endmodule
