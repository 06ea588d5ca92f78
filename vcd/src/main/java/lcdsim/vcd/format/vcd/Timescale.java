package lcdsim.vcd.format.vcd;

import lcdsim.io.Source;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/** Turns the times of a VCD or an FST, which count ticks, into picoseconds. */
public final class Timescale {
  private static final long FS_PER_PS = 1000;

  private final SampleClock ticks;
  private final long zeroPs;

  /** The tick if it is a whole number of picoseconds, or else 0. */
  private final long tickPs;

  /** The largest count that needs only a product and a sum. */
  private final long maxPlainTicks;

  /**
   * Takes the tick from the header, or from the user where the header's means nothing.
   *
   * @param tickFs 0 if the file states none
   * @param zeroTicks what is added to every time
   */
  public Timescale(
      long tickFs, long zeroTicks, VcdOrigin origin, Source source, long resolutionPs) {
    if (origin.countsSamples() && resolutionPs == 0) {
      source.warn("Vivado's ILA numbers its samples; give their period with --resolution");
    }
    if (origin.countsSamples() && resolutionPs > 0) {
      ticks = new SampleClock(resolutionPs, 1);
    } else if (tickFs == 0) { // Migen
      source.warn("has no $timescale; 1 ns is assumed");
      ticks = new SampleClock(1000, 1);
    } else {
      ticks = new SampleClock(tickFs, FS_PER_PS);
    }
    tickPs = ticks.ps() % ticks.samples() == 0 ? ticks.ps() / ticks.samples() : 0;
    zeroPs = ticks.timeOf(zeroTicks);
    if (zeroPs == Decimal.INVALID) {
      throw source.error("$timezero is out of range");
    }
    maxPlainTicks = tickPs == 0 ? -1 : (UnitSuffixes.MAX_TIME_PS - Math.abs(zeroPs)) / tickPs;
  }

  /** The tick, rounded down. */
  public long unitPs() {
    return ticks.ps() / ticks.samples();
  }

  /** The time of that count; {@link Decimal#INVALID} if it is out of range. */
  public long timeOf(long count) {
    return count >= 0 && count <= maxPlainTicks
        ? count * tickPs + zeroPs
        : shifted(ticks.timeOf(count));
  }

  /** The same for a count with a fraction, which Migen writes, as in #3.2. */
  long timeOfFraction(double count) {
    double exact = count * ticks.ps() / ticks.samples();
    return shifted(
        Math.abs(exact) < UnitSuffixes.MAX_TIME_PS ? Math.round(exact) : Decimal.INVALID);
  }

  private long shifted(long ps) {
    boolean fits =
        ps != Decimal.INVALID && Math.abs((double) ps + zeroPs) < UnitSuffixes.MAX_TIME_PS;
    return fits ? ps + zeroPs : Decimal.INVALID;
  }
}
