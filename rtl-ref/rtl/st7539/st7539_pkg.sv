// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic [5:0] sl;   // scroll line
  logic [5:0] cen;  // COM end
  logic       ps;   // partial screen, of the lines
  logic [5:0] dst;  //   from here
  logic [5:0] den;  //   to here
  logic [1:0] fr;   // frame rate
  logic       ap;   // all pixels on
  logic       inv;
  logic       my;
} st7539_scan_t;

package st7539_pkg;

  function automatic logic [4:0] param_count(input logic [7:0] command);
    case (command)
      8'h81, 8'hF1, 8'hF2, 8'hF3, 8'hFF: param_count = 5'd1;
      default:                           param_count = 5'd0;
    endcase
  endfunction

endpackage
