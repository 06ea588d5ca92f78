package lcdsim.rtl;

import lcdsim.kernel.Event;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.rtl.build.PadRing.Side;
import lcdsim.rtl.build.RtlInstance;
import lcdsim.rtl.build.VerilogPort;

/**
 * Puts up to 32 bits of an output or an inout on a signal, in the two steps of Verilog's scheduler.
 * What follows from the inputs through logic alone shows at once. What flops have changed shows
 * only when the delta cycles have died down, so a clock that passes through a gate, and on into
 * another module, still finds the old data there.
 */
final class OutputDriver {
  private final PortBits high;
  private final PortBits low;
  private final PortBits earlyHigh;
  private final PortBits earlyLow;
  private final int mask;
  private final Event changed;

  // These hold the bits driven high in their upper half, and those driven low in their lower.
  private long evaluated;
  private long shown;

  OutputDriver(
      Simulation simulation, Signal signal, RtlInstance rtl, VerilogPort port, int lowest) {
    int width = signal.width();
    high = new PortBits(rtl, port, Side.HIGH, lowest, width);
    low = new PortBits(rtl, port, Side.LOW, lowest, width);
    earlyHigh = new PortBits(rtl, port, Side.EARLY_HIGH, lowest, width);
    earlyLow = new PortBits(rtl, port, Side.EARLY_LOW, lowest, width);
    mask = -1 >>> (Integer.SIZE - width);
    // A resolved signal tells its drivers apart by their tasks, so all writes come from this one.
    changed = simulation.event("change");
    simulation.task(() -> write(signal)).sensitiveTo(changed);
  }

  /** Shows the first levels, whatever the signal held before. */
  void start() {
    evaluated = both(high, low);
    shown = evaluated;
    changed.notifyNow();
  }

  /** Shows the first step of an evaluation, and tells whether the second has anything left. */
  boolean showLogic() {
    long early = both(earlyHigh, earlyLow);
    long byLogic = early ^ evaluated;
    // A bit's two halves change together, or it could be driven both ways.
    byLogic |= Long.rotateLeft(byLogic, Integer.SIZE);
    evaluated = both(high, low);
    show((shown & ~byLogic) | (early & byLogic));
    return shown != evaluated;
  }

  void showFlops() {
    show(evaluated);
  }

  private void show(long levels) {
    if (levels != shown) {
      shown = levels;
      changed.notifyNow();
    }
  }

  private void write(Signal signal) {
    int ones = (int) (shown >>> Integer.SIZE);
    signal.write(ones, ~(ones ^ (int) shown) & mask);
  }

  private static long both(PortBits high, PortBits low) {
    return (long) high.get() << Integer.SIZE | Integer.toUnsignedLong(low.get());
  }
}
