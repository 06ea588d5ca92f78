// Constants and functions of all chips. docs/reference/cycle-contract.md specifies the RTL.
//
// In every block, a flop with an asynchronous reset has its reset value as its initial value too.
// A simulator resets a flop only on an edge, and a reset that is low from time 0 has none.
package lcd_pkg;

  // The values of bus_i.
  localparam logic [2:0] BusI8080 = 3'd0;
  localparam logic [2:0] BusM6800 = 3'd1;
  localparam logic [2:0] BusSpi4 = 3'd2;
  localparam logic [2:0] BusSpi3 = 3'd3;
  localparam logic [2:0] BusI2c = 3'd4;
  localparam logic [2:0] BusI8080Wide = 3'd5;
  localparam logic [2:0] BusM6800Wide = 3'd6;

  // (a + b) mod m for a and b below m, which takes one subtraction and no divider.
  function automatic logic [7:0] add_mod(input logic [7:0] a, input logic [7:0] b,
                                         input logic [7:0] m);
    add_mod = (a >= m - b) ? a - (m - b) : a + b;
  endfunction

  // (a - b) mod m for a and b below m.
  function automatic logic [7:0] sub_mod(input logic [7:0] a, input logic [7:0] b,
                                         input logic [7:0] m);
    sub_mod = (a >= b) ? a - b : a + (m - b);
  endfunction

  // The RAM row of a display line when `size` lines from `top` on scroll, with `start` uppermost.
  // A start outside those lines leaves them unscrolled.
  function automatic logic [7:0] scroll(input logic [7:0] line, input logic [7:0] top,
                                        input logic [7:0] size, input logic [7:0] start);
    if (start >= top && start - top < size) scroll = top + add_mod(start - top, line - top, size);
    else scroll = line;
  endfunction

endpackage
