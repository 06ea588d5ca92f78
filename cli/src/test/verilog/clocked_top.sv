// The example's host and the chip, for a C++ bench that knows nothing of delays.
`timescale 1ns / 1ns
module clocked_top (
    input logic clk, rst_n, host_rst_n,
    output logic [15:0] read_back,
    output logic done
);
  logic scl;
  tri1 sda;
  /* verilator lint_off UNUSEDSIGNAL */
  wire [15:0] d;
  /* verilator lint_on UNUSEDSIGNAL */

  i2c_host host (.clk, .rst_n(host_rst_n), .scl, .sda, .read_back, .done);

  lcdsim_device #(.OPTIONS("--chip st7539 --bus i2c --panel 128x64")) lcd (
      .rst_n, .scl, .sda, .d,
      .cs_n(1'b0), .a0(1'b0), .wr_n(1'b1), .rd_n(1'b1), .e(1'b0), .rw(1'b0)
  );
endmodule
