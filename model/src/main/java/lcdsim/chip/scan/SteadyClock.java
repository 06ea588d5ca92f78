package lcdsim.chip.scan;

import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Clock;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;

/**
 * An external clock of a given frequency. Its edges are measured in bulk, when the figures are
 * needed.
 */
final class SteadyClock extends SimModule {
  /**
   * The first edges are measured one by one. They show every interval, so a broken limit is
   * reported when it first happens.
   */
  private static final int SINGLE_EDGES = 4;

  /** A clock that shows on a pin costs an event for each edge, and this many take minutes. */
  private static final long MAX_SHOWN_PERIODS = 1_000_000_000;

  private final Clock clock;
  private final ClockLimits limits;
  private final Task check = task(this::measure);
  private final Task overrun = task(SteadyClock::refuse);
  private boolean shown;
  private long startedAt;

  /** Edges are numbered from 2. Even ones rise, and odd ones fall. */
  private long nextEdge;

  SteadyClock(Simulation simulation, ClockLimits limits) {
    super(simulation);
    this.limits = limits;
    clock = new Clock(simulation);
  }

  long hertz() {
    return clock.hertz();
  }

  /**
   * Starts anew at that frequency, or stops with 0. Returns the rising edges that the old clock
   * had.
   */
  long run(long hertz) {
    measure();
    long edges = risingEdges();
    if (clock.hertz() > 0 && nextEdge % 2 == 1) {
      limits.edge(now(), false);
    }
    startedAt = now();
    nextEdge = 2;
    if (hertz == 0) {
      clock.stop();
    } else {
      clock.start(hertz);
    }
    checkSoon();
    limitShownEdges();
    return edges;
  }

  void showOn(Signal pin) {
    if (!shown) {
      shown = true;
      clock.drive(pin);
      limitShownEdges();
    }
  }

  long timeOfEdge(long risingEdge) {
    return clock.timeOfEdge(risingEdge);
  }

  /** The rising edges so far, including one that is due now. */
  long risingEdges() {
    if (clock.hertz() == 0) {
      return 0;
    }
    long edges = Math.max(0, (long) ((now() - startedAt) / 1e12 * clock.hertz()) - 2);
    while (clock.timeOfEdge(edges + 1) <= now()) {
      edges++;
    }
    return edges;
  }

  void checkSoon() {
    if (clock.hertz() == 0) {
      check.cancel();
    } else {
      check.wakeAt(clock.timeOfEdge(risingEdges() + 2));
    }
  }

  /** Checks the edges so far against the limits. */
  void measure() {
    if (clock.hertz() == 0) {
      return;
    }
    long last = risingEdges();
    for (int singles = 0; timeOf(nextEdge) <= now(); singles++) {
      if (singles >= SINGLE_EDGES && nextEdge % 2 == 1 && nextEdge / 2 < last) {
        limits.steadyPeriods(last - nextEdge / 2, clock.hertz(), clock.timeOfEdge(last));
        nextEdge = 2 * last + 1;
      } else {
        limits.edge(timeOf(nextEdge), nextEdge % 2 == 0);
        nextEdge++;
      }
    }
  }

  private long timeOf(long edge) {
    long rose = clock.timeOfEdge(edge / 2);
    return edge % 2 == 0 ? rose : (rose + clock.timeOfEdge(edge / 2 + 1)) / 2;
  }

  private void limitShownEdges() {
    overrun.cancel();
    if (shown && clock.hertz() * (Units.MAX_TIME / 1e12) > MAX_SHOWN_PERIODS) {
      overrun.wakeAt(clock.timeOfEdge(risingEdges() + MAX_SHOWN_PERIODS));
    }
  }

  private static void refuse() {
    throw new InputException(
        "an external clock is followed edge by edge for up to "
            + MAX_SHOWN_PERIODS
            + " periods; leave CL out of the trace, or shorten the run");
  }
}
