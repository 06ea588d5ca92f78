// An ST7539 with 4-line SPI only. The address counter is its own, and has a fault for cosim to
// find; the other blocks are the reference's. docs/guides/rtl-mismatch.md has the command.
module my_lcd (
    input  logic             osc_i, rst_ni, cs_ni, a0_i, scl_i, sda_i,
    input  logic [      7:0] straps_i,
    output logic             sda_o, sda_oe_o, fr_o, frame_o,
    output logic [     23:0] osc_hz_o,
    output logic [ 3*65-1:0] com_o,
    output logic [3*192-1:0] seg_o,

    // The cycle contract asks for these too.
    input  logic             wr_ni, rd_ni, e_i, rw_i,
    input  logic [      2:0] bus_i,
    input  logic [      7:0] temp_i,
    input  logic [     15:0] d_i,
    output logic [     15:0] d_o,
    output logic             d_oe_o,
    output logic [      3:0] gpo_o
);

  localparam logic [7:0] ReadStatus = 8'hFE;

  logic write, a0, command, data, execute, display_on, mx, in_ram, slot_clk;
  logic [2:0] ac;
  logic [3:0] page;
  logic [7:0] wdata, opcode, param, column, row, unused_rdata;
  logic [15:0] status;
  logic [191:0] pixels;
  st7539_scan_t scan;

  spi_slave u_spi (
      .rst_ni, .enable_i(1'b1), .three_line_i(1'b0), .cs_ni, .a0_i, .scl_i, .sda_i,
      .sda_o, .sda_oe_o, .write_o(write), .a0_o(a0), .wdata_o(wdata),
      .reply_bits_i((command && opcode == ReadStatus) ? 5'd16 : 5'd0), .reply_i(status)
  );

  instruction_parser #(.MaxParams(1), .ParamA0(1'b0)) u_parser (
      .clk_i(scl_i), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata),
      .param_count_i(st7539_pkg::param_count(wdata)),
      .command_o(command), .data_o(data), .execute_o(execute), .opcode_o(opcode), .params_o(param)
  );

  st7539_registers u_registers (
      .clk_i(scl_i), .rst_ni, .execute_i(execute), .opcode_i(opcode), .param_i(param[5:0]),
      .por_i(straps_i[3]), .id_i(straps_i[7:4]),
      .scan_o(scan), .display_on_o(display_on), .mx_o(mx), .ac_o(ac), .status_o(status)
  );

  my_address u_address (
      .clk_i(scl_i), .rst_ni, .execute_i(execute), .opcode_i(opcode), .step_i(data && in_ram),
      .wrap_i(ac[0]), .page_first_i(ac[1]), .page_down_i(ac[2]), .column_o(column), .page_o(page)
  );

  assign in_ram = column < 8'd192;

  page_ram #(.Rows(65), .Columns(192), .Lines(1)) u_ram (
      .clk_i(scl_i), .write_i(data && in_ram), .page_i({1'b0, page}),
      .column_i(!in_ram ? 8'd0 : mx ? 8'd191 - column : column),
      .wdata_i(wdata), .rdata_o(unused_rdata),
      .slot_clk_i(slot_clk), .scan_rows_i(row), .scan_pixels_o(pixels)
  );

  st7539_scan u_scan (
      .osc_i, .cls_i(straps_i[0]), .display_on_i(display_on), .scan_i(scan),
      .slot_clk_o(slot_clk), .row_o(row), .pixels_i(pixels),
      .osc_hz_o, .com_o, .seg_o, .fr_o, .frame_o
  );

  assign {d_o, d_oe_o, gpo_o} = '0;

  logic unused_bits;
  assign unused_bits = ^{wr_ni, rd_ni, e_i, rw_i, bus_i, temp_i, d_i, straps_i[2:1], param[7:6]};

endmodule
