// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic        mono;
  logic        inv;
  logic        forced;      // All Pixel ON/OFF is in force,
  logic        ap;          //   and which of the two
  logic        partial;
  logic [ 7:0] pts;         // the partial area's first COM
  logic [ 7:0] pte;         //   and its last
  logic [ 7:0] ta;          // top area
  logic [ 7:0] sa;          // scrolling area
  logic [ 7:0] s;           // start line
  logic [ 7:0] dt;          // duty, less one
  logic [ 7:0] fc;          // first output COM
  logic [ 1:0] fod;         // FOSC divider
  logic [ 4:0] nl;          // N-line inversion,
  logic        m;           //   independent of frames
  logic [19:0] gray_rates;  // FRA in the low bits
  logic [19:0] mono_rates;
  logic [20:0] thresholds;
} st7586s_scan_t;

package st7586s_pkg;

  function automatic logic [4:0] param_count(input logic [7:0] command);
    case (command)
      8'h36, 8'h37, 8'h3A,                // Display Control, Start Line, Enable DDRAM Interface
      8'hB0, 8'hB1, 8'hB3, 8'hB4, 8'hB5,  // duty, first COM, divider, partial display, N-line
      8'hC3, 8'hC4, 8'hC7, 8'hD0,         // bias, booster, Vop offset, Analog Control
      8'hD7, 8'hE0, 8'hE4, 8'hE5:         // OTP
                           param_count = 5'd1;
      8'hC0:               param_count = 5'd2;  // Set Vop
      8'h33, 8'hF2:        param_count = 5'd3;  // Scroll Area, Temperature Range
      8'h2A, 8'h2B, 8'h30: param_count = 5'd4;  // columns, rows, partial area
      8'hF0, 8'hF1:        param_count = 5'd4;  // Frame Rate
      8'hF4:               param_count = 5'd8;  // Temperature Gradient Compensation
      default:             param_count = 5'd0;
    endcase
  endfunction

endpackage
