// The reference ST7539 on 4-line SPI, with its pins and pads named as in lcdsim's waveforms.
// Python drives the inputs, the oscillator among them.
module board (
    input logic osc, RST, CS, A0, SCL, SDA
);

  // The rest is there for the dump and for Python.
  /* verilator lint_off UNUSEDSIGNAL */
  logic [23:0] osc_hz;
  logic [3*65-1:0] com;
  logic [3*192-1:0] seg;
  logic [15:0] unused_d;
  logic [3:0] unused_gpo;
  logic FR, first_slot, unused_d_oe, unused_sda, unused_sda_oe;

  // The straps CLS, SA0, SA1 and POR are high, and it is 25 C.
  st7539 u_chip (
      .osc_i(osc), .rst_ni(RST), .bus_i(lcd_pkg::BusSpi4), .straps_i(8'h0F), .temp_i(8'd130),
      .cs_ni(CS), .a0_i(A0), .scl_i(SCL), .sda_i(SDA),
      .wr_ni(1'b0), .rd_ni(1'b0), .e_i(1'b0), .rw_i(1'b0), .d_i(16'h0000),
      .d_o(unused_d), .d_oe_o(unused_d_oe), .sda_o(unused_sda), .sda_oe_o(unused_sda_oe),
      .osc_hz_o(osc_hz), .com_o(com), .seg_o(seg), .fr_o(FR), .frame_o(first_slot),
      .gpo_o(unused_gpo)
  );

  // A variable for each pad. A generate loop would name them COM[0].level and so on.
`define PAD(name, port, n) wire [2:0] name``n = port[3*n+:3];
`define TWO(name, port, a, b) `PAD(name, port, a) `PAD(name, port, b)
`define FOUR(name, port, a, b, c, d) `TWO(name, port, a, b) `TWO(name, port, c, d)
`define TEN(name, port, t) `FOUR(name, port, t``0, t``1, t``2, t``3) \
    `FOUR(name, port, t``4, t``5, t``6, t``7) `TWO(name, port, t``8, t``9)

  `FOUR(COM, com, 0, 1, 2, 3) `FOUR(COM, com, 4, 5, 6, 7) `TWO(COM, com, 8, 9)
  `TEN(COM, com, 1) `TEN(COM, com, 2) `TEN(COM, com, 3) `TEN(COM, com, 4) `TEN(COM, com, 5)
  `FOUR(COM, com, 60, 61, 62, 63)
  wire [2:0] COMS = com[3*64+:3];

  `FOUR(SEG, seg, 0, 1, 2, 3) `FOUR(SEG, seg, 4, 5, 6, 7) `TWO(SEG, seg, 8, 9)
  `TEN(SEG, seg, 1) `TEN(SEG, seg, 2) `TEN(SEG, seg, 3) `TEN(SEG, seg, 4) `TEN(SEG, seg, 5)
  `TEN(SEG, seg, 6) `TEN(SEG, seg, 7) `TEN(SEG, seg, 8) `TEN(SEG, seg, 9) `TEN(SEG, seg, 10)
  `TEN(SEG, seg, 11) `TEN(SEG, seg, 12) `TEN(SEG, seg, 13) `TEN(SEG, seg, 14) `TEN(SEG, seg, 15)
  `TEN(SEG, seg, 16) `TEN(SEG, seg, 17) `TEN(SEG, seg, 18) `TWO(SEG, seg, 190, 191)
  /* verilator lint_on UNUSEDSIGNAL */

endmodule
