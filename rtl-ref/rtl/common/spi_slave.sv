// The chip's side of a 4-line or 3-line serial bus. A transfer completes on a rising SCL.
module spi_slave (
    input  logic        rst_ni,
    input  logic        enable_i,
    input  logic        three_line_i,

    input  logic        cs_ni,
    input  logic        a0_i,
    input  logic        scl_i,
    input  logic        sda_i,
    output logic        sda_o,
    output logic        sda_oe_o,

    output logic        write_o,
    output logic        a0_o,
    output logic [ 7:0] wdata_o,

    // The reply to the byte being written is the low reply_bits_i bits of reply_i.
    // A count of 17 sends a dummy bit and then all 16.
    input  logic [ 4:0] reply_bits_i,
    input  logic [15:0] reply_i
);

  logic [ 3:0] count_q = '0;
  logic [ 7:0] shift_q = '0;
  logic [ 4:0] reply_left_q = '0;
  logic [16:0] reply_q = '0;
  logic        sda_oe_q = 1'b0;
  logic        sda_q = 1'b0;
  logic        clear_n, replying;

  assign clear_n  = rst_ni && enable_i && !cs_ni;
  assign replying = reply_left_q != '0;

  // The last bit comes straight from the pin, because SCL may stop after it.
  assign write_o  = count_q == (three_line_i ? 4'd8 : 4'd7);
  assign a0_o     = three_line_i ? shift_q[7] : a0_i;
  assign wdata_o  = {shift_q[6:0], sda_i};

  always_ff @(posedge scl_i or negedge clear_n) begin
    if (!clear_n) begin
      count_q      <= '0;
      shift_q      <= '0;
      reply_left_q <= '0;
      reply_q      <= '0;
    end else if (replying) begin
      reply_left_q <= reply_left_q - 5'd1;
    end else if (write_o) begin
      count_q      <= '0;
      reply_left_q <= reply_bits_i;
      reply_q      <= {1'b0, reply_i};
    end else begin
      count_q <= count_q + 4'd1;
      shift_q <= wdata_o;
    end
  end

  always_ff @(negedge scl_i or negedge clear_n) begin
    if (!clear_n) begin
      sda_oe_q <= 1'b0;
      sda_q    <= 1'b0;
    end else begin
      sda_oe_q <= replying;
      sda_q    <= replying && reply_q[reply_left_q-5'd1];
    end
  end

  assign sda_oe_o = sda_oe_q;
  assign sda_o    = sda_q;

endmodule
