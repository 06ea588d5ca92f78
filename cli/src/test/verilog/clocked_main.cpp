// Toggles the clock of clocked_top. It does not call final(), as many benches do not.
#include <cstdio>

#include "Vclocked_top.h"
#include "verilated.h"

int main() {
  VerilatedContext context;
  Vclocked_top top(&context);
  while (!context.gotFinish() && (context.time() < 3000000 || !top.done)) {
    top.rst_n = context.time() >= 1000000;
    top.host_rst_n = context.time() >= 2000000;
    top.clk = !top.clk;
    top.eval();
    context.timeInc(50);
  }
  std::printf("read %04x\n", top.read_back);
  return 0;
}
