package lcdsim.vcd.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Many variables that share a few values, given as one bit plane for each value. Changes are found
 * by XOR, 64 members at a time.
 */
public final class VariableBank {
  private final ChangeLog log;
  private final WaveformEncoder.Bank encoder;
  private final int record;
  private final int words;

  /** The members that are traced, repeated for each plane. */
  private final long[] traced;

  /** The planes as last written. */
  private final long[] shown;

  /** By value: the rounded real that it shows. */
  private final long[] reals;

  VariableBank(
      ChangeLog log, WaveformEncoder.Bank encoder, List<@Nullable Variable> members, int values) {
    this.log = log;
    this.encoder = encoder;
    record = log.register(encoder::write);
    words = wordsFor(members);
    shown = new long[values * words];
    traced = new long[shown.length];
    for (int i = 0; i < members.size(); i++) {
      for (int plane = i / Long.SIZE; plane < traced.length; plane += words) {
        traced[plane] |= members.get(i) == null ? 0 : 1L << i;
      }
    }
    reals = new long[values];
    Arrays.fill(reals, Long.MIN_VALUE);
  }

  static int wordsFor(List<@Nullable Variable> members) {
    return (members.size() + Long.SIZE - 1) / Long.SIZE;
  }

  /** Shows that value as a vector. Call it before the first update. */
  public void encodeBits(int value, int bits) {
    log.add(() -> encoder.encodeBits(value, bits));
  }

  /** Shows that value as a real. If that is new, the next update rewrites the members at it. */
  public void encodeReal(int value, double real) {
    long rounded = Math.round(real * WaveformEncoder.REAL_SCALE);
    if (reals[value] != rounded) {
      reals[value] = rounded;
      Arrays.fill(shown, value * words, (value + 1) * words, 0);
      log.add(() -> encoder.encodeReal(value, real));
    }
  }

  /** Member n has a value if bit n % 64 of element value × words + n / 64 is set. */
  public void update(long[] planes) {
    int first = Arrays.mismatch(planes, shown);
    if (first >= 0) {
      logArrivals(planes, first, shown.length);
    }
  }

  /** The same, where members have moved to that value alone. */
  public void updateArrivals(long[] planes, int value) {
    logArrivals(planes, value * words, (value + 1) * words);
  }

  private void logArrivals(long[] planes, int from, int to) {
    long[] before = shown;
    int start = log.begin(2 * (to - from));
    long[] body = log.longs;
    int at = start;
    int changes = 0;
    for (int plane = from; plane < to; plane++) {
      long arrived = planes[plane] & ~before[plane] & traced[plane];

      // Noise makes a branch here unpredictable, so an empty pair is stored and then overwritten.
      body[at] = plane;
      body[at + 1] = arrived;
      at += (int) ((arrived | -arrived) >>> (Long.SIZE - 1)) << 1;
      changes += Long.bitCount(arrived);
    }
    System.arraycopy(planes, 0, before, 0, before.length);
    if (at > start) {
      log.changes += changes;
      log.end(record, at);
    }
  }
}
