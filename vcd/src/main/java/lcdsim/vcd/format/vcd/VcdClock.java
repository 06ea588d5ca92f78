package lcdsim.vcd.format.vcd;

import lcdsim.io.Source;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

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
    zeroPs = ticks.timeOf(header.zeroTicks());
    if (zeroPs == Decimal.INVALID) {
      throw source.error("$timezero is out of range");
    }
    maxTicks = tickPs == 0 ? -1 : (UnitSuffixes.MAX_TIME_PS - Math.abs(zeroPs)) / tickPs;
  }

  /** The timescale, rounded down. */
  long unitPs() {
    return ticks.ps() / ticks.samples();
  }

  /** The time of timestamp 0. */
  long zeroPs() {
    return zeroPs;
  }

  /** The time of the current token, which starts with {@code #}; or {@link Decimal#INVALID}. */
  long parse(Tokens tokens) {
    long count = plainDigits(tokens, tokens.start + 1, tokens.end);
    return count >= 0 && count <= maxTicks ? count * tickPs + zeroPs : parseAnyForm(tokens);
  }

  /** A number of 1 to 16 digits, which is nearly every timestamp; negative for anything else. */
  private static long plainDigits(Tokens tokens, int from, int to) {
    int length = to - from;
    if (length < 1 || length > 2 * Long.BYTES) {
      return -1;
    }
    if (length <= Long.BYTES) {
      return upToEightDigits(tokens.wordAt(from), length);
    }
    long high = upToEightDigits(tokens.wordAt(from), length - Long.BYTES);
    long low = upToEightDigits(tokens.wordAt(to - Long.BYTES), Long.BYTES);
    return (high | low) < 0 ? -1 : high * 100_000_000 + low;
  }

  private static long upToEightDigits(long word, int length) {
    // The shift drops what follows the digits, and puts zeros before them.
    long digits = (word ^ ('0' * Tokens.EACH_BYTE)) << (Byte.SIZE * (Long.BYTES - length));
    if (((digits | (digits + (0x80 - 10) * Tokens.EACH_BYTE)) & Tokens.TOP_BITS) != 0) {
      return -1;
    }
    long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }

  private long parseAnyForm(Tokens tokens) {
    if (!number.parse(tokens.bytes, tokens.start + 1, tokens.end)) {
      return Decimal.INVALID;
    }
    long count = number.exponent() == 0 ? number.scaled(0) : Decimal.INVALID;
    long ps;
    if (count != Decimal.INVALID) {
      ps = ticks.timeOf(count);
    } else { // Migen writes fractions, as in #3.2.
      double exact = number.toDouble() * ticks.ps() / ticks.samples();
      ps = Math.abs(exact) < UnitSuffixes.MAX_TIME_PS ? Math.round(exact) : Decimal.INVALID;
    }
    boolean fits =
        ps != Decimal.INVALID && Math.abs((double) ps + zeroPs) < UnitSuffixes.MAX_TIME_PS;
    return fits ? ps + zeroPs : Decimal.INVALID;
  }
}
