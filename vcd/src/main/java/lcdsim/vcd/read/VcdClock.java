package lcdsim.vcd.read;

/** Turns a VCD's timestamps into picoseconds. */
final class VcdClock {
  private static final long FS_PER_PS = 1000;

  private final Decimal number = new Decimal();
  private final SampleClock ticks;
  private final long zeroPs;

  /** The tick if it is a whole number of picoseconds, or else 0. */
  private final long tickPs;

  private final long maxTicks;

  VcdClock(VcdHeader header, Source source, long resolutionPs) {
    boolean countsSamples = header.origin().countsSamples();
    if (countsSamples && resolutionPs == 0) {
      source.warn("Vivado's ILA numbers its samples; give their period with --resolution");
    }
    if (countsSamples && resolutionPs > 0) {
      ticks = new SampleClock(resolutionPs, 1);
    } else if (header.tickFs() == 0) { // Migen
      source.warn("has no $timescale; 1 ns is assumed");
      ticks = new SampleClock(1000, 1);
    } else {
      ticks = new SampleClock(header.tickFs(), FS_PER_PS);
    }
    tickPs = ticks.ps() % ticks.samples() == 0 ? ticks.ps() / ticks.samples() : 0;
    maxTicks = tickPs == 0 ? -1 : Units.MAX_TIME_PS / tickPs;
    zeroPs = ticks.timeOf(header.zeroTicks());
    if (zeroPs == Decimal.INVALID) {
      throw source.error("$timezero is out of range");
    }
  }

  /** The timescale, rounded down. */
  long unitPs() {
    return ticks.ps() / ticks.samples();
  }

  /** The time of timestamp 0. */
  long zeroPs() {
    return zeroPs;
  }

  /** The time of the digits after a {@code #}, or {@link Decimal#INVALID}. */
  long parse(byte[] bytes, int from, int to) {
    if (!number.parse(bytes, from, to)) {
      return Decimal.INVALID;
    }
    long count = number.exponent() == 0 ? number.scaled(0) : Decimal.INVALID;
    long ps;
    if (count >= 0 && count <= maxTicks) {
      ps = count * tickPs;
    } else if (count != Decimal.INVALID) {
      ps = ticks.timeOf(count);
    } else { // Migen writes fractions, as in #3.2.
      double exact = number.toDouble() * ticks.ps() / ticks.samples();
      ps = Math.abs(exact) < Units.MAX_TIME_PS ? Math.round(exact) : Decimal.INVALID;
    }
    boolean fits = ps != Decimal.INVALID && Math.abs((double) ps + zeroPs) < Units.MAX_TIME_PS;
    return fits ? ps + zeroPs : Decimal.INVALID;
  }
}
