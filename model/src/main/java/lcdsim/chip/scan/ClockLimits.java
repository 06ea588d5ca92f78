package lcdsim.chip.scan;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.Time;

/** Checks an external clock against its limits, while the scan uses it. */
final class ClockLimits {
  private final Gauge[] period;
  private final Gauge[] high;
  private final Gauge[] low;
  private boolean enabled = true;
  private long from = Long.MAX_VALUE;
  private long roseAt = NEVER;
  private long fellAt = NEVER;

  ClockLimits(TimingChecker timing) {
    period = new Gauge[] {timing.atLeast(Limit.T_CLCY), timing.atMost(Limit.T_CLCY)};
    high = new Gauge[] {timing.atLeast(Limit.T_CLWH), timing.atMost(Limit.T_CLWH)};
    low = new Gauge[] {timing.atLeast(Limit.T_CLWL), timing.atMost(Limit.T_CLWL)};
  }

  /** Intervals that begin at that time or later count. */
  void measureFrom(long time) {
    from = enabled ? time : Long.MAX_VALUE;
  }

  void pause() {
    from = Long.MAX_VALUE;
  }

  void disable() {
    enabled = false;
    pause();
  }

  void edge(long time, boolean rising) {
    long since = rising ? fellAt : roseAt;
    if (since >= from) {
      for (Gauge gauge : rising ? low : high) {
        gauge.measure(since, time);
      }
    }
    if (rising && roseAt >= from) {
      for (Gauge gauge : period) {
        gauge.measurePeriod(roseAt, time);
      }
    }
    if (rising) {
      roseAt = time;
    } else {
      fellAt = time;
    }
  }

  /**
   * Takes that many whole periods after the last edge, which was a rising one, up to a rising edge
   * at {@code end}. Each edge is rounded down to a picosecond, so an interval is one of two
   * lengths.
   */
  void steadyPeriods(long count, long hertz, long end) {
    if (roseAt >= from) {
      measureSteady(period, count, hertz, end);
      measureSteady(high, count, 2 * hertz, end);
      measureSteady(low, count, 2 * hertz, end);
    }
    roseAt = end;
  }

  private static void measureSteady(Gauge[] gauges, long count, long perSecond, long end) {
    long second = Time.seconds(1);
    gauges[0].measureMany(second / perSecond, count, end);
    gauges[1].measureMany((second + perSecond - 1) / perSecond, count, end);
  }
}
