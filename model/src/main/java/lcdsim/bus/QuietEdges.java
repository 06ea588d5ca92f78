package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import org.jspecify.annotations.Nullable;

/**
 * Passes the edges within an SPI word that can show the checker nothing new, in one tight loop.
 *
 * <p>An edge is quiet if only SCL and SDA move, it is not a word's first or last clock, and every
 * interval that it ends has passed before at that length. A stretch of them starts after a rising
 * clock, from which all its intervals follow, and the receiver then gets a summary of it. Findings,
 * margins and times come out as they would edge by edge.
 */
public final class QuietEdges {
  private final BusInterface chipSide;
  private final SerialReceiver receiver;
  private final @Nullable SamplingCheck sampling;
  private final int wordBits;
  private final Gauge period;
  private final Gauge high;
  private final Gauge low;
  private final Gauge dataSetup;
  private final Gauge dataHold;

  private QuietEdges(BusInterface chipSide, SerialReceiver receiver) {
    this.chipSide = chipSide;
    this.receiver = receiver;
    sampling = chipSide.sampling();
    wordBits = Pins.serialWordBits(chipSide.context().pins().bus());
    TimingChecker timing = chipSide.context().timing();
    period = timing.atLeast(Limit.T_SCYC);
    high = timing.atLeast(Limit.T_SHW);
    low = timing.atLeast(Limit.T_SLW);
    dataSetup = timing.atLeast(Limit.T_SDS);
    dataHold = timing.atLeast(Limit.T_SDH);
  }

  /** Null unless the bus is SPI. */
  public static @Nullable QuietEdges of(BusInterface chipSide) {
    return chipSide.receiver() instanceof SerialReceiver serial
        ? new QuietEdges(chipSide, serial)
        : null;
  }

  /**
   * Takes instants from index {@code from} on, and returns the first that is not quiet. The chip
   * must have had the one before, just now.
   *
   * @param origin what the times are ahead of the simulation's
   */
  public int pass(long[] times, int[] values, int[] unknowns, int from, int to, long origin) {
    if (!receiver.hasJustSampled()
        || !chipSide.isSettled()
        || (sampling != null && sampling.hasSeenNarrowPulses())) {
      return from;
    }
    long minPulse = sampling == null ? 0 : sampling.minWidePulse();
    long minHigh = Math.max(minPulse, high.ignoresFrom());
    long minLow = Math.max(minPulse, low.ignoresFrom());
    long minSetup = Math.max(1, dataSetup.ignoresFrom());
    long minHold = Math.max(minPulse, dataHold.ignoresFrom());
    int toWordEnd = receiver.clocksToWordEnd();
    int maxClocks = toWordEnd == wordBits ? 0 : toWordEnd - 1;
    long start = times[from - 1] - origin;
    long roseAt = start;
    long roseBefore = NEVER;
    long fellAt = NEVER;
    long dataChangedAt = start; // Or earlier, which only makes the intervals longer.
    int clocks = 0;
    int bits = 0;
    int last = values[from - 1];
    int unknown = unknowns[from - 1];
    int dataChanges = 0;
    int next = from;
    for (; next < to; next++) {
      long now = times[next] - origin;
      int value = values[next];
      int changed = value ^ last;
      if ((changed & ~(Pins.SCL | Pins.SDA)) != 0 || changed == 0 || unknowns[next] != unknown) {
        break;
      }
      if ((changed & value & Pins.SCL) != 0) {
        if (clocks == maxClocks
            || changed != Pins.SCL
            || now - fellAt < minLow
            || now - dataChangedAt < minSetup) {
          break;
        }
        period.measurePeriod(roseAt, now);
        roseBefore = roseAt;
        roseAt = now;
        bits = (bits << 1) | ((value & Pins.SDA) == 0 ? 0 : 1);
        clocks++;
        dataChanges = 0;
      } else {
        boolean falls = (changed & Pins.SCL) != 0;
        boolean dataMoves = (changed & Pins.SDA) != 0;
        if ((falls && now - roseAt < minHigh)
            || (dataMoves && (now - roseAt < minHold || now - dataChangedAt < minPulse))) {
          break;
        }
        fellAt = falls ? now : fellAt;
        dataChanges = (falls ? 0 : dataChanges) + (dataMoves ? 1 : 0);
        dataChangedAt = dataMoves ? now : dataChangedAt;
      }
      last = value;
    }
    if (next > from) {
      if (sampling != null) {
        sampling.passed(
            times[next - 1] - origin, last ^ values[next - 2], roseAt, fellAt, dataChanges);
      }
      if (clocks > 0) {
        receiver.clocksPassed(clocks, bits, roseAt, roseAt - roseBefore);
      }
      receiver.edgesPassed(fellAt, dataChangedAt > start ? dataChangedAt : NEVER);
      chipSide.assume(Pins.SCL | Pins.SDA, last);
    }
    return next;
  }
}
