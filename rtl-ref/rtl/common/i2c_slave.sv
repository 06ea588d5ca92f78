// The chip's side of an I2C bus whose address ends in A0. A transfer completes on a rising SCL.
module i2c_slave (
    input  logic       rst_ni,
    input  logic       enable_i,
    input  logic [5:0] address_i,

    input  logic       scl_i,
    input  logic       sda_i,
    output logic       sda_oe_o,

    output logic       write_o,
    output logic       read_o,
    output logic       a0_o,
    output logic [7:0] wdata_o,
    input  logic [7:0] rdata_i
);

  localparam logic [1:0] Idle = 2'd0, Address = 2'd1, Receive = 2'd2, Send = 2'd3;
  localparam logic [3:0] LastBit = 4'd7, AckBit = 4'd8;

  // START and STOP are edges of SDA, and SCL need not move between them. Each flag is therefore
  // two flops on different edges, and is set while they differ. One flop sets the flag by taking
  // the inverse of the other, which clears it by taking a copy.
  logic busy_set_q = 1'b0, busy_clear_q = 1'b0;
  logic busy;  // from a START to a STOP
  logic start_set_q = 1'b0, start_clear_q = 1'b0;
  logic started;  // from a START to the next falling SCL

  assign busy    = busy_set_q != busy_clear_q;
  assign started = start_set_q != start_clear_q;

  always_ff @(negedge sda_i or negedge rst_ni) begin
    if (!rst_ni) begin
      busy_set_q  <= 1'b0;
      start_set_q <= 1'b0;
    end else if (scl_i && enable_i) begin
      busy_set_q  <= !busy_clear_q;
      start_set_q <= !start_clear_q;
    end
  end

  always_ff @(posedge sda_i or negedge rst_ni) begin
    if (!rst_ni) busy_clear_q <= 1'b0;
    else if (scl_i) busy_clear_q <= busy_set_q;
  end

  logic [7:0] received_q = '0;

  always_ff @(posedge scl_i or negedge rst_ni) begin
    if (!rst_ni) received_q <= '0;
    else received_q <= wdata_o;
  end

  logic [1:0] state_q = Idle;
  logic [3:0] bit_q = '0;  // the bit that the next rising SCL clocks
  logic [7:0] sending_q = '0;  // on SDA from bit 7; a 1 leaves the line alone
  logic       pull_q = 1'b0, a0_q = 1'b0;
  logic       acknowledged;

  // A byte is sent after the chip acknowledges its address, or the host the previous byte.
  assign acknowledged = pull_q || !received_q[0];

  always_ff @(negedge scl_i or negedge rst_ni) begin
    if (!rst_ni) begin
      start_clear_q <= 1'b0;
      state_q       <= Idle;
      bit_q         <= '0;
      sending_q     <= '0;
      pull_q        <= 1'b0;
      a0_q          <= 1'b0;
    end else begin
      start_clear_q <= start_set_q;
      bit_q         <= (bit_q == AckBit) ? 4'd0 : bit_q + 4'd1;
      pull_q        <= 1'b0;
      if (!busy || started) begin
        state_q <= busy ? Address : Idle;
        bit_q   <= '0;
      end else begin
        case (state_q)
          Address: begin
            if (bit_q == LastBit && received_q[7:2] == address_i) begin
              state_q <= received_q[0] ? Send : Receive;
              a0_q    <= received_q[1];
              pull_q  <= 1'b1;
            end else if (bit_q == LastBit) begin
              state_q <= Idle;
            end
          end
          Receive: pull_q <= bit_q == LastBit;
          Send: begin
            if (bit_q != AckBit) {pull_q, sending_q} <= {!sending_q[7], sending_q[6:0], 1'b1};
            else if (acknowledged) {pull_q, sending_q} <= {!rdata_i[7], rdata_i[6:0], 1'b1};
            else state_q <= Idle;
          end
          default: ;  // Idle: another chip's transfer
        endcase
      end
    end
  end

  assign sda_oe_o = pull_q && busy && !started;
  assign a0_o     = a0_q;
  assign wdata_o  = {received_q[6:0], sda_i};
  assign write_o  = state_q == Receive && bit_q == LastBit;

  // A byte is fetched on a falling SCL, and read_o reports it on the next rising one.
  // Nothing can come between the two, since START and STOP both need SCL high.
  assign read_o   = state_q == Send && bit_q == '0;

endmodule
