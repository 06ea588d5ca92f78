// ST7525: the ST7539's blocks, with RAM reads on SPI and fewer straps. See docs/chips/st7525.md.
// It is a top of its own so that a list of the ST7539's files stays complete without spi_stream.
module st7525 (
    input  logic             osc_i,
    input  logic             rst_ni,
    input  logic [      2:0] bus_i,
    input  logic [      7:0] straps_i,
    input  logic [      7:0] temp_i,

    input  logic             cs_ni,
    input  logic             a0_i,
    input  logic             wr_ni,
    input  logic             rd_ni,
    input  logic             e_i,
    input  logic             rw_i,
    input  logic             scl_i,
    input  logic             sda_i,
    input  logic [     15:0] d_i,
    output logic [     15:0] d_o,
    output logic             d_oe_o,
    output logic             sda_oe_o,
    output logic             sda_o,

    output logic [     23:0] osc_hz_o,
    output logic [ 3*65-1:0] com_o,
    output logic [3*192-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic [7:0] TestControl = 8'hF0;
  localparam logic [7:0] ReadStatus = 8'hFE, ReadData = 8'hFF;  // only the 4-line bus has replies

  logic cls;
  logic [1:0] sa;
  logic [2:0] id;
  assign {id, sa, cls} = straps_i[5:0];

  logic clk, bus_write, bus_read, bus_a0, bus_sda, bus_sda_oe, command, execute, unused_data;
  logic [15:0] wdata, status;
  logic [7:0] rdata, opcode, param;

  host_bus #(.HasI2c(1'b1)) u_bus (
      .rst_ni, .bus_i, .i2c_address_i({4'b0111, sa}),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o(bus_sda), .sda_oe_o(bus_sda_oe),
      .clk_o(clk), .write_o(bus_write), .read_o(bus_read), .a0_o(bus_a0), .wdata_o(wdata),
      .rdata_i({8'h00, rdata}),
      .reply_bits_i((command && opcode == ReadStatus) ? 5'd16 : 5'd0), .reply_i(status)
  );

  logic streaming, stream_read, stream_sda, stream_sda_oe, write, read, a0;

  spi_stream u_stream (
      .rst_ni, .enable_i(bus_i == lcd_pkg::BusSpi4),
      .cs_ni, .scl_i, .sda_o(stream_sda), .sda_oe_o(stream_sda_oe),
      .start_i(command && opcode == ReadData), .active_o(streaming),
      .read_o(stream_read), .rdata_i(rdata)
  );

  assign write    = bus_write && !streaming;
  assign read     = bus_read || stream_read;
  assign a0       = bus_a0 || streaming;
  assign sda_o    = bus_sda || stream_sda;
  assign sda_oe_o = bus_sda_oe || stream_sda_oe;

  logic [4:0] param_count;

  assign param_count = (wdata[7:0] == TestControl) ? 5'd1
                     : (wdata[7:0] == ReadData) ? 5'd0 : st7539_pkg::param_count(wdata[7:0]);

  instruction_parser #(.MaxParams(1), .ParamA0(1'b0)) u_parser (
      .clk_i(clk), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata[7:0]),
      .param_count_i(param_count), .command_o(command), .data_o(unused_data),
      .execute_o(execute), .opcode_o(opcode), .params_o(param)
  );

  st7539_scan_t scan;
  logic display_on, mx;
  logic [2:0] ac;

  st7539_registers u_registers (
      .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode), .param_i(param[5:0]),
      .por_i(1'b0), .id_i({1'b0, id}),
      .scan_o(scan), .display_on_o(display_on), .mx_o(mx), .ac_o(ac), .status_o(status)
  );

  logic ram_write, slot_clk;
  logic [4:0] ram_page;
  logic [7:0] ram_column, ram_rdata, scan_row;
  logic [191:0] scan_pixels;

  st7539_access u_access (
      .clk_i(clk), .rst_ni, .write_i(write), .read_i(read), .a0_i(a0),
      .execute_i(execute), .opcode_i(opcode), .mx_i(mx), .ac_i(ac),
      .status_i(status), .rdata_o(rdata),
      .ram_write_o(ram_write), .ram_page_o(ram_page), .ram_column_o(ram_column),
      .ram_rdata_i(ram_rdata)
  );

  page_ram #(.Rows(65), .Columns(192), .Lines(1)) u_ram (
      .clk_i(clk), .write_i(ram_write), .page_i(ram_page), .column_i(ram_column),
      .wdata_i(wdata[7:0]), .rdata_o(ram_rdata),
      .slot_clk_i(slot_clk), .scan_rows_i(scan_row), .scan_pixels_o(scan_pixels)
  );

  st7539_scan u_scan (
      .osc_i, .cls_i(cls), .display_on_i(display_on), .scan_i(scan),
      .slot_clk_o(slot_clk), .row_o(scan_row), .pixels_i(scan_pixels),
      .osc_hz_o, .com_o, .seg_o, .fr_o, .frame_o
  );

  assign gpo_o = '0;

  logic unused_bits;
  assign unused_bits = ^{straps_i[7:6], temp_i, wdata[15:8], param[7:6]};

endmodule
