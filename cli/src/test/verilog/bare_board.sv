// Wires and nothing else: simulator_tests.py is the host. bare_board.vhd is the same in VHDL.
`timescale 1ns / 1ps
/* verilator lint_off UNUSEDSIGNAL */
module bare_board;
  logic rst_n = 0, wr_n = 1, rd_n = 1;
  logic [3:0] gpio = 4'b0010;  // bit 1 is select, and bit 0 is A0

  logic [7:0] d_host = 0, d_chip = 0, d_back = 0;
  logic d_host_oe = 0, d_chip_oe = 0;
  wire [7:0] d;
  assign d = d_host_oe ? d_host : 8'bz;
  assign d = d_chip_oe ? d_chip : 8'bz;
  logic [8:0] d_packed = 0;  // bit 8 enables the others
  assign d = d_packed[8] ? d_packed[7:0] : 8'bz;

  wire [7:0] d_forceable  /* verilator forceable */;
  assign d_forceable = d_host_oe ? d_host : 8'bz;

  logic scl = 1, sda_host = 1, sda_back = 0;
  logic sda_left = 0, sda_left_oe = 0, sda_right = 0, sda_right_oe = 0;
  tri1 sda;
  assign sda = sda_host ? 1'bz : 1'b0;
  assign sda = sda_left_oe ? sda_left : 1'bz;
  assign sda = sda_right_oe ? sda_right : 1'bz;

  // Icarus drops what nothing reads.
  wire keep = ^{rst_n, wr_n, rd_n, gpio, d_back, scl, sda_back};
endmodule
