// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic [ 7:0] start_line;
  logic [ 7:0] com0;
  logic [ 7:0] lines;
  logic        ap;          // all pixels on
  logic        inv;
  logic        my;
  logic [ 5:0] n_line;
  logic        dmp;         // the dummy period is off
  logic        dsp;         // non-dispersion drive
  logic [ 7:0] rates_ba;    // FB and FA
  logic [ 7:0] rates_dc;    // FD and FC
  logic        tc;          // temperature compensation
  logic [ 6:0] ta;
  logic [ 6:0] tb;
  logic [ 6:0] tc_range;    // TC, the third threshold
  logic [ 3:0] thf;         // hysteresis
} st7591_scan_t;

package st7591_pkg;

  // The instruction table in force: {T1, T0, TE}, with T cleared while TE is.
  localparam logic [2:0] Basic = 3'b000, Thermal = 3'b001, Prom = 3'b011, Drive = 3'b101;

  function automatic logic [4:0] param_count(input logic [2:0] mode, input logic [7:0] command);
    param_count = 5'd0;
    case (mode)
      Basic: begin
        casez (command)
          8'h7C, 8'h81, 8'hD0, 8'hD3, 8'hDC: param_count = 5'd1;  // page, Vop, lines and COM0
          8'b0011_000?, 8'b0100_11??:        param_count = 5'd1;  // frame rates, N-line
          default: ;
        endcase
      end
      Thermal: begin
        casez (command)
          8'b0011_0???, 8'h3E, 8'h3F:        param_count = 5'd1;  // TC curves and flags
          8'hA0, 8'hA1, 8'hA2, 8'hCC, 8'hCE: param_count = 5'd1;  // ranges and hystereses
          default: ;
        endcase
      end
      Prom:    if (command == 8'h91 || command == 8'h95 || command == 8'h96) param_count = 5'd1;
      Drive:   if (command == 8'h70 || command == 8'h71 || command == 8'h77) param_count = 5'd1;
      default: ;  // the fourth test mode has no instructions
    endcase
  endfunction

endpackage
