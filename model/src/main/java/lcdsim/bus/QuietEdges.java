package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import org.jspecify.annotations.Nullable;

/**
 * Passes the edges within an SPI word that can show the checker nothing new, in one tight loop.
 *
 * <p>An edge is quiet if only SCL and SDA move, it is not a word's first or last clock, and every
 * interval that it ends has passed before at that length. It then only moves the receiver's times
 * and shifts a bit in. Findings, margins and times come out as they would edge by edge.
 */
public final class QuietEdges {
  private final BusInterface chipSide;
  private final SerialReceiver receiver;
  private final @Nullable SamplingCheck sampling;

  private QuietEdges(BusInterface chipSide, SerialReceiver receiver) {
    this.chipSide = chipSide;
    this.receiver = receiver;
    sampling = chipSide.sampling();
  }

  /** Null unless the bus is SPI. */
  public static @Nullable QuietEdges of(BusInterface chipSide) {
    return chipSide.receiver() instanceof SerialReceiver serial
        ? new QuietEdges(chipSide, serial)
        : null;
  }

  /**
   * Takes instants from index {@code from} on, and returns the first that is not quiet. The chip
   * must have had the one before.
   *
   * @param origin what the times are ahead of the simulation's
   */
  public int pass(long[] times, int[] values, int[] unknowns, int from, int to, long origin) {
    SerialReceiver in = receiver;
    if (!in.isShiftingIn() || !chipSide.isSettled() || (sampling != null && !sampling.isAtEase())) {
      return from;
    }
    long leastPulse = sampling == null ? 0 : sampling.leastWidePulse();
    long leastHigh = Math.max(leastPulse, in.high.ignoresFrom());
    long leastLow = Math.max(leastPulse, in.low.ignoresFrom());
    long leastSetup = Math.max(1, in.dataSetup.ignoresFrom());
    long leastHold = in.dataHold.ignoresFrom();
    long roseAt = in.roseAt;
    long fellAt = in.fellAt;
    long dataChangedAt = in.dataChangedAt;
    long dataSampledAt = in.dataSampledAt;
    int bits = in.bits;
    int word = in.word;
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
        if (bits == 0
            || bits == in.wordBits - 1
            || changed != Pins.SCL
            || now - fellAt < leastLow
            || now - dataChangedAt < leastSetup) {
          break;
        }
        in.period.measurePeriod(roseAt, now);
        in.lastPeriod = now - roseAt;
        roseAt = now;
        dataSampledAt = now;
        word = (word << 1) | ((value & Pins.SDA) == 0 ? 0 : 1);
        bits++;
        dataChanges = 0;
      } else {
        boolean falls = (changed & Pins.SCL) != 0;
        boolean dataMoves = (changed & Pins.SDA) != 0;
        if ((falls && now - roseAt < leastHigh)
            || (dataMoves
                && (now - dataSampledAt < leastHold || now - dataChangedAt < leastPulse))) {
          break;
        }
        fellAt = falls ? now : fellAt;
        dataChanges = (falls ? 0 : dataChanges) + (dataMoves ? 1 : 0);
        dataChangedAt = dataMoves ? now : dataChangedAt;
        dataSampledAt = dataMoves ? NEVER : dataSampledAt;
      }
      last = value;
    }
    if (next > from) {
      if (sampling != null) {
        sampling.passed(
            times[next - 1] - origin, last ^ values[next - 2], roseAt, fellAt, dataChanges);
      }
      in.clocksInSelection += bits - in.bits;
      in.roseAt = roseAt;
      in.fellAt = fellAt;
      in.dataChangedAt = dataChangedAt;
      in.dataSampledAt = dataSampledAt;
      in.bits = bits;
      in.word = word;
      chipSide.assume(Pins.SCL | Pins.SDA, last);
    }
    return next;
  }
}
