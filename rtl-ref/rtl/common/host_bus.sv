// Turns the pins of the strapped bus into one stream of transfers.
//
// Registers and RAM work without the oscillator, so the bus is their clock: a transfer takes
// effect on the rising clk_o at which write_o or read_o is high. clk_o is a function of pins
// alone, never of a flop, so it cannot race the flops that share its edge.
module host_bus #(
    parameter logic HasSpi3 = 1'b0,
    parameter logic HasI2c  = 1'b0,
    parameter logic HasWide = 1'b0   // the 16-bit parallel buses
) (
    input  logic        rst_ni,
    input  logic [ 2:0] bus_i,
    input  logic [ 5:0] i2c_address_i,

    input  logic        cs_ni,
    input  logic        a0_i,
    input  logic        wr_ni,
    input  logic        rd_ni,
    input  logic        e_i,
    input  logic        rw_i,
    input  logic        scl_i,
    input  logic        sda_i,
    input  logic [15:0] d_i,
    output logic [15:0] d_o,
    output logic        d_oe_o,
    output logic        sda_o,
    output logic        sda_oe_o,

    output logic        clk_o,
    output logic        write_o,
    output logic        read_o,
    output logic        a0_o,
    output logic [15:0] wdata_o,
    input  logic [15:0] rdata_i,       // what a read with a0_o returns now
    input  logic [ 4:0] reply_bits_i,  // see spi_slave
    input  logic [15:0] reply_i
);

  logic wide, parallel, m6800, spi, spi3;

  assign wide     = HasWide && (bus_i == lcd_pkg::BusI8080Wide || bus_i == lcd_pkg::BusM6800Wide);
  assign parallel = wide || bus_i == lcd_pkg::BusI8080 || bus_i == lcd_pkg::BusM6800;
  assign m6800    = bus_i == lcd_pkg::BusM6800 || bus_i == lcd_pkg::BusM6800Wide;
  assign spi3     = HasSpi3 && bus_i == lcd_pkg::BusSpi3;
  assign spi      = spi3 || bus_i == lcd_pkg::BusSpi4;

  logic strobe, parallel_write, parallel_read, parallel_a0;

  parallel_slave u_parallel (
      .rst_ni, .enable_i(parallel), .m6800_i(m6800),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .d_oe_o,
      .strobe_o(strobe), .write_o(parallel_write), .read_o(parallel_read), .a0_o(parallel_a0)
  );

  logic spi_write, spi_a0, spi_sda_oe;
  logic [7:0] spi_wdata;

  spi_slave u_spi (
      .rst_ni, .enable_i(spi), .three_line_i(spi3),
      .cs_ni, .a0_i, .scl_i, .sda_i, .sda_o, .sda_oe_o(spi_sda_oe),
      .write_o(spi_write), .a0_o(spi_a0), .wdata_o(spi_wdata), .reply_bits_i, .reply_i
  );

  logic i2c_write, i2c_read, i2c_a0, i2c_sda_oe;
  logic [7:0] i2c_wdata;

  if (HasI2c) begin : gen_i2c
    i2c_slave u_i2c (
        .rst_ni, .enable_i(bus_i == lcd_pkg::BusI2c), .address_i(i2c_address_i),
        .scl_i, .sda_i, .sda_oe_o(i2c_sda_oe),
        .write_o(i2c_write), .read_o(i2c_read), .a0_o(i2c_a0),
        .wdata_o(i2c_wdata), .rdata_i(rdata_i[7:0])
    );
  end else begin : gen_no_i2c
    logic unused_address;
    assign unused_address = ^i2c_address_i;
    assign {i2c_write, i2c_read, i2c_a0, i2c_sda_oe, i2c_wdata} = '0;
  end

  // Only the strapped bus reports transfers. If the chip lacks that bus, none does.
  assign clk_o    = parallel ? !strobe : scl_i;
  assign write_o  = parallel_write || spi_write || i2c_write;
  assign read_o   = parallel_read || i2c_read;
  assign a0_o     = parallel ? parallel_a0 : spi ? spi_a0 : i2c_a0;
  assign wdata_o  = wide ? d_i : {8'h00, parallel ? d_i[7:0] : spi ? spi_wdata : i2c_wdata};
  assign d_o      = d_oe_o ? rdata_i : 16'h0000;
  assign sda_oe_o = spi_sda_oe || i2c_sda_oe;

endmodule
