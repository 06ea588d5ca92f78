// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic        inv;
  logic [ 1:0] cd;       // COM scan direction
  logic        cld;      // CL divider
  logic [ 5:0] dt;       // blocks of four lines, less one
  logic        fi;       // N-line inversion runs free of frames
  logic [ 3:0] lf;       // N-line inversion
  logic        partial;
  logic [ 5:0] pts;      // the partial area's first block
  logic [ 5:0] pte;      //   and its last
  logic [ 5:0] tb;       // the first RAM block that scrolls
  logic [ 5:0] bb;       //   and the last
  logic [ 5:0] nsb;      // the last display block that scrolls
  logic [ 5:0] sb;       // scroll start block
  logic [ 2:0] osf;      // oscillator frequency
  logic [79:0] gray1;    // 16 pulse widths, level 0 in the low bits
  logic [79:0] gray2;
} st7529_scan_t;

package st7529_pkg;

  function automatic logic [4:0] param_count(input logic ext, input logic [7:0] command);
    if (!ext) begin
      case (command)
        8'h07, 8'h20, 8'hAB, 8'hBB: param_count = 5'd1;  // EPINT, PWRCTRL, SCSTART, COMSCN
        8'h15, 8'h75, 8'h81, 8'hA8: param_count = 5'd2;  // CASET, LASET, VOLCTRL, PTLIN
        8'hBC, 8'hCA:               param_count = 5'd3;  // DATSDR, DISCTRL
        8'hAA:                      param_count = 5'd4;  // ASCSET
        default:                    param_count = 5'd0;
      endcase
    end else begin
      case (command)
        8'hCD:        param_count = 5'd1;  // EPCTIN
        8'h32:        param_count = 5'd3;  // ANASET
        8'h20, 8'h21: param_count = 5'd16;  // Gray 1 Set, Gray 2 Set
        default:      param_count = 5'd0;
      endcase
    end
  endfunction

endpackage
