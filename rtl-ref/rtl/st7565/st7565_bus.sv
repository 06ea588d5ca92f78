// The ST7565 family's buses: host_bus, and the ST7567S's I2C and serial reads around it.
module st7565_bus #(
    parameter logic HasMoreSerial = 1'b0  // 3-line SPI, I2C, and reads on them and on 4-line SPI
) (
    input  logic        rst_ni,
    input  logic [ 2:0] bus_i,
    input  logic [ 1:0] sa_i,
    input  logic [ 3:0] id_i,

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
    output logic [ 7:0] wdata_o,
    input  logic        command_i,   // wdata_o is a command
    input  logic [ 3:0] status_i,    // D7 to D4
    input  logic [ 7:0] holder_i,    // what the previous RAM read fetched
    input  logic [ 7:0] ram_rdata_i  // what the next one will fetch
);

  localparam logic [7:0] SpiReadStatus = 8'hFC, SpiReadDdram = 8'hFD;

  logic write, read, a0, sda, sda_oe;
  logic [15:0] wdata;

  host_bus #(.HasSpi3(HasMoreSerial), .HasI2c(HasMoreSerial)) u_host (
      .rst_ni, .bus_i, .i2c_address_i({5'b01111, sa_i[1]}),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o(sda), .sda_oe_o(sda_oe),
      .clk_o, .write_o(write), .read_o(read), .a0_o(a0), .wdata_o(wdata),
      .rdata_i({8'h00, a0_o ? holder_i : {status_i, 4'h0}}),
      .reply_bits_i((HasMoreSerial && command_i && wdata_o == SpiReadStatus) ? 5'd8 : 5'd0),
      .reply_i(16'({status_i, id_i}))
  );

  assign wdata_o = wdata[7:0];

  if (HasMoreSerial) begin : gen_more_serial
    logic i2c, addressed, i2c_write, i2c_a0;

    // host_bus answers two I2C addresses, and gives their lowest bit as A0. Only one is the chip's.
    assign i2c       = bus_i == lcd_pkg::BusI2c;
    assign addressed = !i2c || a0 == sa_i[0];

    i2c_control_bytes u_control (
        .rst_ni, .scl_i, .sda_i, .received_i(write && addressed), .d7_i(wdata[7]), .d6_i(wdata[6]),
        .write_o(i2c_write), .a0_o(i2c_a0)
    );

    logic streaming, stream_read, stream_sda, stream_sda_oe;

    spi_stream #(.HasDummyBit(1'b1)) u_stream (
        .rst_ni, .enable_i(!i2c), .cs_ni, .scl_i, .sda_o(stream_sda), .sda_oe_o(stream_sda_oe),
        .start_i(command_i && wdata_o == SpiReadDdram), .active_o(streaming),
        .read_o(stream_read), .rdata_i(ram_rdata_i)
    );

    assign write_o  = i2c ? i2c_write : write && !streaming;
    assign read_o   = read && addressed || stream_read;
    assign a0_o     = i2c ? !write || i2c_a0 : a0 || streaming;
    assign sda_o    = sda || stream_sda;
    assign sda_oe_o = sda_oe && addressed || stream_sda_oe;
  end else begin : gen_plain
    logic unused_inputs;
    assign unused_inputs = ^{sa_i[0], ram_rdata_i};
    assign {write_o, read_o, a0_o, sda_o, sda_oe_o} = {write, read, a0, sda, sda_oe};
  end

  logic unused_wdata;
  assign unused_wdata = ^wdata[15:8];

endmodule
