package lcdsim.input.analog;

import org.jspecify.annotations.Nullable;

/** Follows one signal into and out of the band between two voltages. */
final class VoltageBand {
  /** Where a sample lies. The band's own limits count as outside. */
  enum Side {
    BELOW,
    INSIDE,
    ABOVE
  }

  private final double low;
  private final double high;
  private Side side = Side.INSIDE;
  private Side lastOutside = Side.INSIDE;
  private long lastPs;
  private double lastVolts;

  // These describe the transit in progress.
  private long startPs;
  private long enteredPs;
  private long firstSurePs;
  private long lastSurePs;
  private long sureSamples;
  private double farthest;
  private long sureInARow;

  VoltageBand(double low, double high) {
    this.low = low;
    this.high = high;
  }

  Side side() {
    return side;
  }

  /** The side that the signal was last on outside the band; INSIDE if it has never left. */
  Side lastOutside() {
    return lastOutside;
  }

  /** How many of the latest samples in a row lay inside by more than their uncertainty. */
  long sureInARow() {
    return sureInARow;
  }

  /**
   * Takes a sample, which may be off by {@code uncertainty} volts. Returns the transit it ends, if
   * any.
   */
  @Nullable Transit take(long timePs, double volts, double uncertainty) {
    Side next = volts <= low ? Side.BELOW : volts >= high ? Side.ABOVE : Side.INSIDE;
    boolean fromHigh = lastOutside == Side.ABOVE;
    if (side != Side.INSIDE && next != side) {
      startPs = lastPs;
      enteredPs = crossing(fromHigh ? high : low, timePs, volts);
      sureSamples = 0;
      farthest = lastVolts;
    }
    Transit ended = null;
    boolean sure = volts > low + uncertainty && volts < high - uncertainty;
    sureInARow = sure ? sureInARow + 1 : 0;
    if (next == Side.INSIDE) {
      farthest = fromHigh ? Math.min(farthest, volts) : Math.max(farthest, volts);
      firstSurePs = sure && sureSamples++ == 0 ? timePs : firstSurePs;
      lastSurePs = sure ? timePs : lastSurePs;
    } else {
      if (next != side && lastOutside != Side.INSIDE) {
        long leftPs = crossing(next == Side.ABOVE ? high : low, timePs, volts);
        ended = transit(fromHigh, next != lastOutside, timePs, leftPs);
      }
      lastOutside = next;
    }
    side = next;
    lastPs = timePs;
    lastVolts = volts;
    return ended;
  }

  private Transit transit(boolean fromHigh, boolean crossed, long endPs, long leftPs) {
    long surePs = sureSamples == 0 ? 0 : lastSurePs - firstSurePs;
    return new Transit(
        fromHigh, crossed, startPs, endPs, leftPs - enteredPs, sureSamples, surePs, farthest);
  }

  /** The time at which the signal passed the threshold, interpolated from the previous sample. */
  private long crossing(double threshold, long timePs, double volts) {
    return lastPs + Math.round((threshold - lastVolts) / (volts - lastVolts) * (timePs - lastPs));
  }
}
