// ST7592: 396 x 132 pixels, four lines at a time. See docs/chips/st7592.md.
module st7592 (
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
    output logic [3*132-1:0] com_o,
    output logic [3*396-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic [23:0] OscHz = 24'd1_630_000;

  logic cls;
  assign cls = straps_i[0];

  logic clk, write, read, a0, command, data, execute, replying, prom_mode;
  logic [15:0] wdata, serial_reply;
  logic [7:0] rdata, reply_rdata, opcode;
  logic [4:0] serial_reply_bits;
  logic [23:0] params;

  host_bus #(.HasSpi3(1'b1)) u_bus (
      .rst_ni, .bus_i, .i2c_address_i(6'd0),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o, .sda_oe_o,
      .clk_o(clk), .write_o(write), .read_o(read), .a0_o(a0), .wdata_o(wdata),
      .rdata_i({8'h00, replying ? reply_rdata : rdata}),
      .reply_bits_i(serial_reply_bits), .reply_i(serial_reply)
  );

  instruction_parser #(.MaxParams(3), .ParamA0(1'b1)) u_parser (
      .clk_i(clk), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata[7:0]),
      .param_count_i(st7592_pkg::param_count(prom_mode, wdata[7:0])),
      .command_o(command), .data_o(data), .execute_o(execute), .opcode_o(opcode), .params_o(params)
  );

  st7592_scan_t scan;
  logic display_on, osc_on, standby;
  logic [7:0] vof;
  logic [15:0] status;

  st7592_registers u_registers (
      .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode), .params_i(params),
      .scan_o(scan), .display_on_o(display_on), .osc_on_o(osc_on), .standby_o(standby),
      .prom_mode_o(prom_mode), .vof_o(vof), .status_o(status)
  );

  st7592_reply u_reply (
      .clk_i(clk), .rst_ni, .command_i(command), .opcode_i(opcode), .data_read_i(read && a0),
      .status_i(status), .temp_i, .prom_mode_i(prom_mode), .vof_i(vof),
      .serial_bits_o(serial_reply_bits), .serial_reply_o(serial_reply),
      .pending_o(replying), .rdata_o(reply_rdata)
  );

  logic ram_write, slot_clk;
  logic [4:0] ram_page;
  logic [8:0] ram_column;
  logic [7:0] ram_rdata;
  logic [8*4-1:0] scan_rows;
  logic [396*4-1:0] scan_pixels;

  st7592_access u_access (
      .clk_i(clk), .rst_ni, .command_i(command),
      .data_write_i(data), .data_read_i(read && a0 && !replying),
      .execute_i(execute), .opcode_i(opcode), .params_i(params[8:0]), .rdata_o(rdata),
      .ram_write_o(ram_write), .ram_page_o(ram_page), .ram_column_o(ram_column),
      .ram_rdata_i(ram_rdata)
  );

  page_ram #(.Rows(132), .Columns(396), .Lines(4)) u_ram (
      .clk_i(clk), .write_i(ram_write), .page_i(ram_page), .column_i(ram_column),
      .wdata_i(wdata[7:0]), .rdata_o(ram_rdata),
      .slot_clk_i(slot_clk), .scan_rows_i(scan_rows), .scan_pixels_o(scan_pixels)
  );

  logic run;
  assign run = !standby && (osc_on || !cls);

  st7592_scan u_scan (
      .osc_i, .run_i(run), .display_on_i(display_on), .cls_i(cls), .scan_i(scan), .temp_i,
      .slot_clk_o(slot_clk), .rows_o(scan_rows), .pixels_i(scan_pixels),
      .com_o, .seg_o, .fr_o, .frame_o
  );

  assign osc_hz_o = (run && cls) ? OscHz : 24'd0;
  assign gpo_o    = '0;

  // EXTB affects only the PROM, which is outside the RTL.
  logic unused_bits;
  assign unused_bits = ^{straps_i[7:1], wdata[15:8]};

endmodule
