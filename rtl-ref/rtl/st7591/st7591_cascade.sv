// ST7591 as a master or a slave, by the MS strap. See docs/chips/st7591.md.
module st7591_cascade (
    input  logic             osc_i,
    input  logic             rst_ni,
    input  logic [      2:0] bus_i,
    input  logic [      7:0] straps_i,
    input  logic [      7:0] temp_i,

    // From the master. They are ignored while MS is high.
    input  logic             cl_on_i,
    input  logic             sync_i,
    input  logic             fr_i,
    input  logic             dofb_i,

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
    output logic [3*160-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic [23:0] OscHz = 24'd1_630_000;

  logic cls, itr, slave;
  assign {itr, cls} = straps_i[1:0];
  assign slave      = !straps_i[3];

  logic clk, write, read, a0, unused_command, data, execute;
  logic [15:0] wdata;
  logic [7:0] rdata, status, opcode, param;
  logic [2:0] mode;

  host_bus u_bus (
      .rst_ni, .bus_i, .i2c_address_i(6'd0),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o, .sda_oe_o,
      .clk_o(clk), .write_o(write), .read_o(read), .a0_o(a0), .wdata_o(wdata),
      .rdata_i({8'h00, a0 ? rdata : status}), .reply_bits_i(5'd0), .reply_i(16'h0000)
  );

  instruction_parser #(.MaxParams(1), .ParamA0(1'b0)) u_parser (
      .clk_i(clk), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata[7:0]),
      .param_count_i(st7591_pkg::param_count(mode, wdata[7:0])),
      .command_o(unused_command), .data_o(data),
      .execute_o(execute), .opcode_o(opcode), .params_o(param)
  );

  st7591_scan_t scan;
  logic sreset, display_on, osc_on, standby, mx;
  logic [2:0] led;

  st7591_registers u_registers (
      .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode), .param_i(param),
      .mode_o(mode), .sreset_o(sreset), .scan_o(scan), .display_on_o(display_on),
      .osc_on_o(osc_on), .standby_o(standby), .mx_o(mx), .led_o(led), .status_o(status)
  );

  logic ram_write, slot_clk;
  logic [4:0] ram_page;
  logic [7:0] ram_column, ram_rdata;
  logic [8*3-1:0] scan_rows;
  logic [160*3-1:0] scan_pixels;

  st7591_access u_access (
      .clk_i(clk), .rst_ni, .data_write_i(data), .data_read_i(read && a0), .sreset_i(sreset),
      .execute_i(execute && mode == st7591_pkg::Basic), .opcode_i(opcode), .param_i(param[4:0]),
      .mx_i(mx), .rdata_o(rdata),
      .ram_write_o(ram_write), .ram_page_o(ram_page), .ram_column_o(ram_column),
      .ram_rdata_i(ram_rdata)
  );

  page_ram #(.Rows(132), .Columns(160), .Lines(3)) u_ram (
      .clk_i(clk), .write_i(ram_write), .page_i(ram_page), .column_i(ram_column),
      .wdata_i(wdata[7:0]), .rdata_o(ram_rdata),
      .slot_clk_i(slot_clk), .scan_rows_i(scan_rows), .scan_pixels_o(scan_pixels)
  );

  logic run;
  assign run = !standby && (slave ? cl_on_i : osc_on || !cls);

  st7591_scan u_scan (
      .osc_i, .run_i(run), .display_on_i(display_on && (dofb_i || !slave)),
      .itr_i(itr), .scan_i(scan), .temp_i, .slave_i(slave), .sync_i, .fr_i,
      .slot_clk_o(slot_clk), .rows_o(scan_rows), .pixels_i(scan_pixels),
      .com_o, .seg_o, .fr_o, .frame_o
  );

  assign osc_hz_o = (run && cls && !slave) ? OscHz : 24'd0;
  assign gpo_o    = {display_on, led};  // DOFB, LED3, LED2, LED1

  // EXTB affects only the PROM, which is outside the RTL.
  logic unused_bits;
  assign unused_bits = ^{straps_i[7:4], straps_i[2], wdata[15:8]};

endmodule
