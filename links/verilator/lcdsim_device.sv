// An LCD controller for a Verilator test bench. See docs/guides/verilator.md.
//
//   $ verilator --binary bench.sv $(lcdsim link verilator)
//
// The modules take the bench's time scale, so that they leave its precision alone.
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */

// Pins that the bus does not have are ignored.
module lcdsim_device #(
    parameter string OPTIONS = "",    // those of `lcdsim run`, without INPUT
    parameter int STOP_ON_ERROR = 0,  // finish at the first finding that fails, with status 1
    parameter int BATCH = 256         // a finding shows within this many pin changes
) (
    input logic rst_n, cs_n, a0, scl,
    inout wire sda,
    input logic wr_n, rd_n, e, rw,
    inout wire [15:0] d
);
  lcdsim_device_full #(
      .OPTIONS(OPTIONS), .STOP_ON_ERROR(STOP_ON_ERROR), .BATCH(BATCH), .HAS_ALL_PINS(0)
  ) chip (
      .rst_n, .cs_n, .a0, .scl, .sda, .wr_n, .rd_n, .e, .rw, .d, .cl(1'b0), .cs_slave_n(1'b1)
  );

  function automatic int close();
    return chip.close();
  endfunction
endmodule

// The same, with the external clock and the select of a slave chip.
module lcdsim_device_full #(
    parameter string OPTIONS = "",
    parameter int STOP_ON_ERROR = 0,
    parameter int BATCH = 256,
    parameter int HAS_ALL_PINS = 1
) (
    input logic rst_n, cs_n, a0, scl,
    inout wire sda,
    input logic wr_n, rd_n, e, rw,
    inout wire [15:0] d,
    input logic cl, cs_slave_n
);
  // Inlined, its delays would be worked out in one time unit and waited in another (in 5.006).
  /* verilator no_inline_module */

  import "DPI-C" function chandle lcdsim_dpi_open(
      input string options, input int stop_on_error, batch, has_all_pins, input string path);
  import "DPI-C" function int lcdsim_dpi_step(input chandle device, input int pins);
  import "DPI-C" function int lcdsim_dpi_driven(input chandle device);
  import "DPI-C" function int lcdsim_dpi_levels(input chandle device);
  import "DPI-C" function longint lcdsim_dpi_new_alarm_ps(input chandle device);
  import "DPI-C" function int lcdsim_dpi_close(input chandle device);

  // The results of lcdsim_dpi_step.
  localparam int Again = 1, Update = 2;

  // Words as in docs/reference/link-protocol.md.
  wire [31:0] pins = {d, 5'b0, cs_slave_n, cl, rw, e, rd_n, wr_n, sda, scl, a0, cs_n, rst_n};
  /* verilator lint_off UNUSEDSIGNAL */
  logic [31:0] driven = 0, levels = 0;
  /* verilator lint_on UNUSEDSIGNAL */

  assign sda = driven[4] ? levels[4] : 1'bz;
  for (genvar i = 0; i < 16; i++) begin : g_data
    assign d[i] = driven[16+i] ? levels[16+i] : 1'bz;
  end

  chandle device = lcdsim_dpi_open(OPTIONS, STOP_ON_ERROR, BATCH, HAS_ALL_PINS, $sformatf("%m"));
  bit again = 0;

  /* verilator lint_off SYNCASYNCNET */
`ifdef VERILATOR_TIMING
  logic [63:0] alarm = 0;
  always @(pins, again, alarm) begin
`else
  // There is no delay to wait with, so each evaluation at a new time looks whether a step is due.
  always @(pins, again, $realtobits($realtime)) begin
`endif
    automatic int result = lcdsim_dpi_step(device, pins);
    if (result == Again) begin
      again <= !again;
    end else if (result == Update) begin
      driven <= lcdsim_dpi_driven(device);
      levels <= lcdsim_dpi_levels(device);
`ifdef VERILATOR_TIMING
      begin
        automatic real delay = lcdsim_dpi_new_alarm_ps(device) * 1s / 1e12;
        /* verilator lint_off ZERODLY */
        if (delay > 0) alarm <= #(delay) $realtobits($realtime + delay);
        /* verilator lint_on ZERODLY */
      end
`endif
    end
  end
  /* verilator lint_on SYNCASYNCNET */

  // Prints the report, writes the outputs, and returns the exit status of `lcdsim run`.
  function automatic int close();
    return lcdsim_dpi_close(device);
  endfunction

  final void'(close());
endmodule
/* verilator lint_on DECLFILENAME */
/* verilator lint_on TIMESCALEMOD */
