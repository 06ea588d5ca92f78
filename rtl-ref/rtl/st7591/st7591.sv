// ST7591: 160 x 132 pixels, three lines at a time, as a master. See docs/chips/st7591.md.
// st7591_cascade is the same chip with the inputs that a slave needs.
module st7591 (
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
    output logic [3*160-1:0] seg_o,
    output logic             fr_o,
    output logic             frame_o,
    output logic [      3:0] gpo_o
);

  localparam logic [7:0] MsHigh = 8'b0000_1000;

  st7591_cascade u_chip (
      .straps_i(straps_i | MsHigh), .cl_on_i(1'b0), .sync_i(1'b0), .fr_i(1'b0), .dofb_i(1'b0), .*
  );

endmodule
