// A 4-line SPI receiver that samples its pins with the system clock.
module fpga_spi (
    input  logic        clk, rst,
    input  logic        cs_n, sck, mosi, dc,
    output logic        miso, miso_en,

    output logic        valid,  // for one cycle
    output logic        is_data,
    output logic [ 7:0] value,
    input  logic        send,   // in that cycle: answer with this
    input  logic [15:0] answer
);

  logic [3:0] meta, pins;
  logic deselected, sck_now, sck_before, bit_in, dc_in;
  assign {deselected, sck_now, bit_in, dc_in} = pins;

  always_ff @(posedge clk) {sck_before, pins, meta} <= {sck_now, meta, cs_n, sck, mosi, dc};

  logic [ 2:0] count;
  logic [ 4:0] to_send;
  logic [15:0] outgoing;

  always_ff @(posedge clk) begin
    valid <= 1'b0;
    if (rst || deselected) begin
      {count, to_send, miso_en} <= '0;
    end else if (send) begin
      {to_send, outgoing} <= {5'd16, answer};
    end else if (sck_now && !sck_before) begin
      if (to_send != 0) begin
        {to_send, outgoing} <= {to_send - 5'd1, outgoing << 1};
      end else begin
        {valid, is_data, value} <= {count == 3'd7, dc_in, value[6:0], bit_in};
        count <= count + 3'd1;
      end
    end else if (!sck_now && sck_before) begin
      {miso_en, miso} <= {to_send != 0, outgoing[15]};
    end
  end

endmodule
