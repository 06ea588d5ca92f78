// The registers that the scan samples as a frame begins.
// The type stands outside the package because Icarus 11 cannot name a struct inside one.
typedef struct packed {
  logic [5:0] s;   // start line
  logic       my;
  logic       ap;  // all pixels on
  logic       inv;
} st7565_scan_t;

package st7565_pkg;

  // The values of st7565_family's parameter Chip.
  localparam int St7565r = 0, St7567 = 1, St7567s = 2, Uc1701 = 3;

endpackage
