// Plays the host's side of +stimulus=FILE, and checks the wires 1 ps before and after each line.
// A line has the time, the host's levels, the pins it drives, and the wires, in hex.
// Under Verilator the chip is inside; elsewhere cocotb attaches it.
`timescale 1ps / 1ps
module player;
  /* verilator lint_off UNUSEDSIGNAL */
  logic [31:0] levels = 0, driven = 0, expected = 0, next_levels, next_driven, next_expected;
  logic [31:0] connected;
  logic [63:0] at;
  logic done = 0;
  /* verilator lint_on UNUSEDSIGNAL */
  int file, mismatches = 0;
  string path;

  wire rst_n = levels[0], cs_n = levels[1], a0 = levels[2], scl = levels[3];
  wire wr_n = levels[5], rd_n = levels[6], e = levels[7], rw = levels[8];
  wire cl = levels[9], cs_slave_n = levels[10];
  tri1 sda;
  tri1 [15:0] d;
  assign sda = driven[4] ? levels[4] : 1'bz;
  assign d = driven[16] ? levels[31:16] : 16'bz;

`ifdef VERILATOR
  lcdsim_device_full lcd (.*);
`else
  // For a component that writes signals of its own and forces nothing.
  logic sda_out = 1'bz, d_oe = 0;
  logic [15:0] d_out = 0;
  assign sda = sda_out;
  assign d = d_oe ? d_out : 16'bz;
`endif

  task automatic check;
    logic [31:0] wires = {d, 11'b0, sda, 4'b0};
    // An x of the chip's may show as such.
    for (int i = 0; i < 32; i++) if (wires[i] === 1'bx) wires[i] = 1;
    if (((wires ^ expected) & connected & 32'hFFFF0010) !== 0) begin
      if (mismatches == 0) $display("at %0d ps the wires are %h, not %h", $time, wires, expected);
      mismatches++;
    end
  endtask

  initial begin
    if (!$value$plusargs("stimulus=%s", path)) $fatal(1, "give +stimulus=FILE");
    file = $fopen(path, "r");
    if ($fscanf(file, "%h", connected) != 1) $fatal(1, "the stimulus is empty");
    while ($fscanf(file, "%h %h %h %h", at, next_levels, next_driven, next_expected) == 4) begin
      if (at > $time + 1) #(at - 1 - $time) check();
      if (at > $time) #1;
      {levels, driven, expected} = {next_levels, next_driven, next_expected};
      #1 check();
    end
    $display("%0d mismatches", mismatches);
    done = 1;
`ifdef VERILATOR
    $finish;
`endif
  end
endmodule

// The device is compiled after this file, and must not take this time scale for its delays.
`timescale 1ns / 1ps
