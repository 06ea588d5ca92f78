package lcdsim.bus;

import java.util.Arrays;

/**
 * Tells a host's clocking from floating pins. A host repeats the length of its pulses, and noise
 * does so only by chance. Every pin is watched, so it does not matter which wire has the clock.
 */
final class Rhythm {
  /** A pulse that differs from the last one by less than this share of its length repeats it. */
  private static final int TOLERANCE_DIVISOR = 8;

  /**
   * Noise repeats a length up to one time in three, so a miss must cost more than a repeat gains.
   */
  private static final int COST_OF_A_MISS = 2;

  private final long samplePs;
  private final long[] changedAt = new long[Integer.SIZE];

  // These have two entries for each pin: its low and its high pulses.
  private final long[] lastLength = new long[2 * Integer.SIZE];
  private final int[] scores = new int[2 * Integer.SIZE];
  private int best;

  Rhythm(long samplePs) {
    this.samplePs = samplePs;
  }

  void changed(long now, int levels, int changed) {
    for (int rest = changed; rest != 0; rest &= rest - 1) {
      int pin = Integer.numberOfTrailingZeros(rest);
      int kind = 2 * pin + ((levels >>> pin) & 1);
      long length = now - changedAt[pin];
      long tolerance = Math.max(length / TOLERANCE_DIVISOR, samplePs * 3 / 2);
      boolean repeats = Math.abs(length - lastLength[kind]) <= tolerance;
      scores[kind] = Math.max(0, scores[kind] + (repeats ? 1 : -COST_OF_A_MISS));
      best = Math.max(best, scores[kind]);
      changedAt[pin] = now;
      lastLength[kind] = length;
    }
  }

  /** About the most pulses in a row that any pin has repeated since {@link #forget}. */
  int repeats() {
    return best;
  }

  void forget() {
    Arrays.fill(scores, 0);
    best = 0;
  }
}
