// The controller of the ST7565R, ST7567, ST7567S and UC1701: 132 x 64 pixels and an icon line.
// See docs/chips/st7565-family.md.
module st7565_family #(
    parameter int Chip = st7565_pkg::St7565r
) (
    input  logic             osc_i,
    input  logic             rst_ni,
    input  logic [      2:0] bus_i,
    input  logic [      2:0] sel_i,  // the straps that choose the duty
    input  logic             cls_i,
    input  logic [      1:0] sa_i,
    input  logic [      3:0] id_i,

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
    output logic [3*132-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic St7565r = Chip == st7565_pkg::St7565r, St7567 = Chip == st7565_pkg::St7567;
  localparam logic St7567s = Chip == st7565_pkg::St7567s, Uc1701 = Chip == st7565_pkg::Uc1701;

  // The table of differences.
  localparam logic SplitRail     = St7567 || St7567s;  // the levels of the pads
  localparam logic AdjacentComs  = St7567s;            // at a lower duty
  localparam logic HasMoreSerial = St7567s;            // 3-line SPI, I2C and serial reads
  localparam logic ColumnWraps   = St7567s;            // after column 131
  localparam logic HasIndicator  = St7565r || Uc1701;  // ADh
  localparam logic HasExtension  = St7567 || St7567s;  // the ST7567A's commands
  localparam logic HasAdvanced   = Uc1701;             // FAh to FFh, of which FAh sets the wrap
  localparam logic StatusShowsOn = Uc1701;             // in D5, where the others show "off"

  // What the duty sets. The ST7565R's sheet gives the oscillator's rate, the others the frame's.
  logic [6:0] lines;
  logic [3:0] line_periods;
  logic [7:0] uc1701_frame_hz, frame_hz;
  logic [23:0] st7565r_osc_hz, osc_hz;

  function automatic logic [42:0] duty(input logic [2:0] sel);
    case (sel)
      3'd0:    duty = {7'd65, 4'd4, 24'd20_000, 8'd77};
      3'd1:    duty = {7'd49, 4'd4, 24'd30_000, 8'd153};
      3'd2:    duty = {7'd33, 4'd8, 24'd20_000, 8'd76};
      3'd3:    duty = {7'd55, 4'd4, 24'd30_000, 8'd136};
      default: duty = {7'd53, 4'd4, 24'd30_000, 8'd0};  // only the ST7565R has SEL3
    endcase
  endfunction

  assign {lines, line_periods, st7565r_osc_hz, uc1701_frame_hz} = duty(sel_i);

  assign frame_hz = Uc1701 ? uc1701_frame_hz : 8'd75;
  assign osc_hz   = St7565r ? st7565r_osc_hz : 24'(frame_hz) * 24'(lines) * 24'(line_periods);

  function automatic logic has_param(input logic [7:0] command);
    case (command)
      8'h81, 8'hF8: has_param = 1'b1;  // Set EV, Set Booster
      8'h85:        has_param = HasExtension;  // N-line inversion
      8'hAD:        has_param = HasIndicator;
      default:      has_param = HasAdvanced && command >= 8'hFA;
    endcase
  endfunction

  logic clk, write, read, a0, command, data, execute, display_on, mx;
  logic [7:0] wdata, opcode, param, holder, ram_rdata;

  st7565_bus #(.HasMoreSerial(HasMoreSerial)) u_bus (
      .rst_ni, .bus_i, .sa_i, .id_i,
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o, .sda_oe_o,
      .clk_o(clk), .write_o(write), .read_o(read), .a0_o(a0), .wdata_o(wdata),
      .command_i(command), .status_i({1'b0, mx, display_on == StatusShowsOn, 1'b0}),
      .holder_i(holder), .ram_rdata_i(ram_rdata)
  );

  instruction_parser #(.MaxParams(1), .ParamA0(1'b0)) u_parser (
      .clk_i(clk), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata),
      .param_count_i(5'(has_param(wdata))),
      .command_o(command), .data_o(data), .execute_o(execute), .opcode_o(opcode), .params_o(param)
  );

  st7565_scan_t scan;

  st7565_registers #(.HasExtension(HasExtension)) u_registers (
      .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode),
      .scan_o(scan), .display_on_o(display_on), .mx_o(mx)
  );

  logic ram_write, slot_clk;
  logic [4:0] ram_page;
  logic [7:0] ram_column, scan_row;
  logic [131:0] scan_pixels;

  st7565_access #(.ColumnWraps(ColumnWraps), .HasWrapControl(HasAdvanced)) u_access (
      .clk_i(clk), .rst_ni, .data_write_i(data), .data_read_i(read && a0),
      .execute_i(execute), .opcode_i(opcode), .param_i(param[1:0]), .mx_i(mx), .holder_o(holder),
      .ram_write_o(ram_write), .ram_page_o(ram_page), .ram_column_o(ram_column),
      .ram_rdata_i(ram_rdata)
  );

  page_ram #(.Rows(65), .Columns(132), .Lines(1)) u_ram (
      .clk_i(clk), .write_i(ram_write), .page_i(ram_page), .column_i(ram_column),
      .wdata_i(wdata), .rdata_o(ram_rdata),
      .slot_clk_i(slot_clk), .scan_rows_i(scan_row), .scan_pixels_o(scan_pixels)
  );

  st7565_scan #(.SplitRail(SplitRail), .AdjacentComs(AdjacentComs)) u_scan (
      .osc_i, .display_on_i(display_on), .last_line_i(6'(lines - 7'd2)),
      .line_periods_i(line_periods), .scan_i(scan),
      .slot_clk_o(slot_clk), .row_o(scan_row), .pixels_i(scan_pixels),
      .com_o, .seg_o, .fr_o, .frame_o
  );

  assign osc_hz_o = (display_on && cls_i) ? osc_hz : 24'd0;
  assign gpo_o    = '0;

  logic unused_param;
  assign unused_param = ^param[7:2];

endmodule
