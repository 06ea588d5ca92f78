package lcdsim.output.trace;

import static lcdsim.output.trace.Declarations.set;

import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;
import lcdsim.vcd.write.Variable;
import org.jspecify.annotations.Nullable;

/** fOSC, and fCL divided from it. They cost an event for each edge, so they are opt-in. */
final class ClockTrace implements ScanWatcher {
  private final Scan scan;
  private final TracedSpan window;
  private final Signal wave;
  private final @Nullable Variable oscillator;
  private final @Nullable Variable divided;
  private int halfPeriodsPerCl = 2;
  private int halfPeriod;
  private long frameBeganAt = -1;
  private final Simulation simulation;

  ClockTrace(Session session, Declarations declarations, TracedSpan window) {
    this.window = window;
    simulation = session.simulation();
    scan = session.chip().scan();
    wave = scan.timebase().wave();
    oscillator = declarations.wire("fOSC", 1);
    divided = declarations.wire("fCL", 1);
    scan.addWatcher(this);
    simulation.task(this::edge, wave);
  }

  void dump() {
    if (window.admits()) {
      set(oscillator, wave.isHigh());
      set(divided, scan.slot() >= 0 && halfPeriod < halfPeriodsPerCl / 2);
    }
  }

  @Override
  public boolean wants(long from, long to) {
    return false;
  }

  @Override
  public void frameBegan() {
    halfPeriodsPerCl = 2 * scan.plan().orElseThrow().ticksPerCl();
    halfPeriod = 0;
    frameBeganAt = simulation.now();
  }

  @Override
  public void padsChanged() {
    if (!scan.isRunning()) {
      dump();
    }
  }

  private void edge() {
    if (simulation.now() != frameBeganAt) {
      halfPeriod = (halfPeriod + 1) % halfPeriodsPerCl;
    }
    dump();
  }
}
