// ST7586S: 384 x 160 pixels in 4 or 16 grays. See docs/chips/st7586s.md.
module st7586s #(
    parameter int REVISION = 0  // of the datasheet: 0 is 1.1a, and 1 is 1.6
) (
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
    output logic [3*160-1:0] com_o,
    output logic [3*384-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic IsV1p6       = REVISION == 1;
  localparam int   PixelBits    = IsV1p6 ? 4 : 2;
  localparam logic HasVopOffset = !IsV1p6;

  if (REVISION < 0 || REVISION > 1) begin : gen_unknown_revision
    initial $fatal(1, "st7586s: REVISION must be 0 (1.1a) or 1 (1.6)");
  end

  localparam logic [7:0] VopOffset = 8'hC7;

  logic clk, write, read, a0, command, data, execute;
  logic [15:0] wdata;
  logic [7:0] rdata, opcode;
  logic [31:0] params;

  host_bus #(.HasSpi3(1'b1)) u_bus (
      .rst_ni, .bus_i, .i2c_address_i(6'd0),
      .cs_ni, .a0_i, .wr_ni, .rd_ni, .e_i, .rw_i, .scl_i, .sda_i, .d_i,
      .d_o, .d_oe_o, .sda_o, .sda_oe_o,
      .clk_o(clk), .write_o(write), .read_o(read), .a0_o(a0), .wdata_o(wdata),
      .rdata_i({8'h00, rdata}), .reply_bits_i(5'd0), .reply_i(16'h0000)
  );

  logic [4:0] param_count;

  assign param_count = (HasVopOffset || wdata[7:0] != VopOffset)
                     ? st7586s_pkg::param_count(wdata[7:0]) : 5'd0;

  instruction_parser #(.MaxParams(4), .ParamA0(1'b1)) u_parser (
      .clk_i(clk), .rst_ni, .write_i(write), .a0_i(a0), .byte_i(wdata[7:0]),
      .param_count_i(param_count),
      .command_o(command), .data_o(data), .execute_o(execute), .opcode_o(opcode), .params_o(params)
  );

  st7586s_scan_t scan;
  logic awake, display_on, ram_write, ram_reverse, slot_clk;
  logic [7:0] ram_row, scan_row;
  logic [6:0] ram_column;
  logic [3*PixelBits-1:0] ram_wdata, ram_rdata;
  logic [PixelBits*384-1:0] scan_pixels;

  gray_ram #(.Columns(128), .PixelBits(PixelBits)) u_ram (
      .clk_i(clk), .write_i(ram_write), .row_i(ram_row), .column_i(ram_column),
      .reverse_i(ram_reverse), .wdata_i(ram_wdata), .rdata_o(ram_rdata),
      .slot_clk_i(slot_clk), .scan_row_i(scan_row), .scan_pixels_o(scan_pixels)
  );

  // Revision 1.1a sets no parameter, so a block that replaces one of these needs none.
  // Without the waiver, Verilator would look for them even in the branch that is not taken.
  if (!IsV1p6) begin : gen_v1p1a
    st7586s_registers u_registers (
        .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode), .params_i(params),
        .scan_o(scan), .awake_o(awake), .display_on_o(display_on)
    );

    st7586s_access u_access (
        .clk_i(clk), .rst_ni, .command_i(command), .data_write_i(data), .data_read_i(read && a0),
        .execute_i(execute), .opcode_i(opcode), .params_i(params),
        .wdata_i(wdata[7:0]), .rdata_o(rdata),
        .ram_write_o(ram_write), .ram_row_o(ram_row), .ram_column_o(ram_column),
        .ram_reverse_o(ram_reverse), .ram_wdata_o(ram_wdata), .ram_rdata_i(ram_rdata)
    );

    st7586s_scan u_scan (
        .osc_i, .run_i(awake), .display_on_i(display_on), .scan_i(scan), .temp_i,
        .slot_clk_o(slot_clk), .row_o(scan_row), .pixels_i(scan_pixels),
        .osc_hz_o, .com_o, .seg_o, .fr_o, .frame_o
    );
  end else begin : gen_v1p6
    /* verilator lint_off PINNOTFOUND */
    st7586s_registers #(.ResetRates({5'h12, 5'h0D, 5'h0B, 5'h06})) u_registers (
        .clk_i(clk), .rst_ni, .execute_i(execute), .opcode_i(opcode), .params_i(params),
        .scan_o(scan), .awake_o(awake), .display_on_o(display_on)
    );

    st7586s_access #(.PixelBits(PixelBits)) u_access (
        .clk_i(clk), .rst_ni, .command_i(command), .data_write_i(data), .data_read_i(read && a0),
        .execute_i(execute), .opcode_i(opcode), .params_i(params),
        .wdata_i(wdata[7:0]), .rdata_o(rdata),
        .ram_write_o(ram_write), .ram_row_o(ram_row), .ram_column_o(ram_column),
        .ram_reverse_o(ram_reverse), .ram_wdata_o(ram_wdata), .ram_rdata_i(ram_rdata)
    );

    st7586s_scan #(.PixelBits(PixelBits), .StepPeriods(9'd6)) u_scan (
        .osc_i, .run_i(awake), .display_on_i(display_on), .scan_i(scan), .temp_i,
        .slot_clk_o(slot_clk), .row_o(scan_row), .pixels_i(scan_pixels),
        .osc_hz_o, .com_o, .seg_o, .fr_o, .frame_o
    );
    /* verilator lint_on PINNOTFOUND */
  end

  assign gpo_o = '0;

  // EXTB, the only strap, affects only the OTP, which is outside the RTL.
  logic unused_bits;
  assign unused_bits = ^{straps_i, wdata[15:8]};

endmodule
