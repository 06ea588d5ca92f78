// The host and the chip on one board. With +faulty the board's clock is 12.5 MHz, and the host's
// divider is still the one for 10 MHz.
`timescale 1ns / 1ns
module bench;
  logic clk = 0, host_rst_n = 0, rst_n = 0, scl, done;
  logic [15:0] read_back;
  wire sda;
  /* verilator lint_off UNUSEDSIGNAL */
  wire [15:0] d;
  /* verilator lint_on UNUSEDSIGNAL */

  pullup (sda);

  i2c_host host (.clk, .rst_n(host_rst_n), .scl, .sda, .read_back, .done);

  lcdsim_device #(
      .OPTIONS("--chip st7539 --bus i2c --panel 128x64"), .STOP_ON_ERROR(1)
  ) lcd (
      .rst_n, .scl, .sda, .d,
      .cs_n(1'b0), .a0(1'b0), .wr_n(1'b1), .rd_n(1'b1), .e(1'b0), .rw(1'b0)
  );

  initial begin
    if ($test$plusargs("faulty")) forever #40 clk = !clk;
    else forever #50 clk = !clk;
  end

  initial begin
    #1ms rst_n = 1;
    #1ms host_rst_n = 1;
    wait (done);
    #10us $display("columns 7 and 8 read %h", read_back);
    $finish;
  end
endmodule
