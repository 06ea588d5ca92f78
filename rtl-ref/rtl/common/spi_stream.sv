// A serial reply that reads the RAM byte after byte, until deselect.
// It stands beside spi_slave, whose writes must be ignored while active_o is high.
module spi_stream #(
    parameter logic HasDummyBit = 1'b0
) (
    input  logic       rst_ni,
    input  logic       enable_i,

    input  logic       cs_ni,
    input  logic       scl_i,
    output logic       sda_o = 1'b0,
    output logic       sda_oe_o = 1'b0,

    input  logic       start_i,  // the next rising SCL completes the instruction
    output logic       active_o = 1'b0,
    output logic       read_o,   // the next rising SCL consumes the last bit of rdata_i
    input  logic [7:0] rdata_i
);

  localparam logic [3:0] Msb = 4'd7, DummyBit = 4'd8;
  localparam logic [3:0] FirstBit = HasDummyBit ? DummyBit : Msb;

  logic [3:0] bit_q = FirstBit;  // the one that the next rising SCL consumes
  logic [8:0] bits;
  logic       clear_n;

  assign clear_n = rst_ni && enable_i && !cs_ni;
  assign bits    = {1'b0, rdata_i};
  assign read_o  = bit_q == '0;

  always_ff @(posedge scl_i or negedge clear_n) begin
    if (!clear_n) begin
      active_o <= 1'b0;
      bit_q    <= FirstBit;
    end else if (active_o) begin
      bit_q <= read_o ? Msb : bit_q - 4'd1;
    end else begin
      active_o <= start_i;
    end
  end

  always_ff @(negedge scl_i or negedge clear_n) begin
    if (!clear_n) begin
      sda_oe_o <= 1'b0;
      sda_o    <= 1'b0;
    end else begin
      sda_oe_o <= active_o;
      sda_o    <= active_o && bits[bit_q];
    end
  end

endmodule
