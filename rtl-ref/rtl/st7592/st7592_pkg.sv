// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic [ 5:0] s;           // start line, in groups
  logic [ 5:0] dty;         // groups displayed, less one
  logic [ 5:0] sp;          // start point, in groups
  logic        interlace;   // SCAN
  logic        my;
  logic        ap;          // all pixels on
  logic        inv;
  logic        nl_on;       // N-line inversion,
  logic [ 4:0] nl;          //   its count,
  logic        nlfr;        //   and whether it runs free of frames
  logic [15:0] rates;       // FRA in the low bits
  logic        td;          // temperature detection
  logic [20:0] thresholds;
  logic [ 3:0] thf;         // hysteresis
} st7592_scan_t;

package st7592_pkg;

  function automatic logic [4:0] param_count(input logic prom_mode, input logic [7:0] command);
    case (command)
      8'h36, 8'h8A, 8'hB1, 8'hC4, 8'hE7,  // N-line, start line, page, COM output, driving method
      8'h25, 8'h2B, 8'hA2, 8'hEA:         // power, booster, bias, discharge
                           param_count = 5'd1;
      8'h13, 8'h5F, 8'h6D: param_count = 5'd2;  // column, clock frequency, Display Area
      8'h39, 8'h81, 8'hED: param_count = 5'd2;  // gradient flags, Electronic Volume, hysteresis
      8'hEC:               param_count = 5'd3;  // temperature ranges
      8'h4E:               param_count = 5'd8;  // gradients
      8'h34, 8'h91, 8'h95, 8'h96, 8'hD3: param_count = {4'd0, prom_mode};
      default:             param_count = 5'd0;
    endcase
  endfunction

endpackage
