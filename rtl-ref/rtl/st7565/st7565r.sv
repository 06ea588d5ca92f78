// ST7565R, of the ST7565 family. See docs/chips/st7565r.md.
module st7565r (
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
    output logic [3*132-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  st7565_family #(.Chip(st7565_pkg::St7565r)) u_chip (
      .sel_i(straps_i[2:0]), .cls_i(straps_i[3]), .sa_i(2'd0), .id_i(4'd0), .*
  );

  logic unused_bits;
  assign unused_bits = ^{straps_i[7:4], temp_i};

endmodule
