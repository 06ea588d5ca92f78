package lcdsim.vcd.format;

import java.util.Arrays;
import lcdsim.vcd.Sampling;

/** Infers a sample period: the coarsest grid on which a capture's first times all lie. */
public final class TimeGrid {
  /** How much of a file is searched for times. */
  public static final int LOOK_AHEAD_BYTES = 1 << 20;

  private static final int MAX_TIMES = 4096;

  /** Fewer intervals than this share a large divisor too easily by chance. */
  private static final int MIN_INTERVALS = 16;

  /** A grid finer than this many rounding errors would fit any times. */
  private static final int MIN_PERIOD_IN_ERRORS = 4;

  private static final int MAX_SAMPLES_IN_SHORTEST = 100_000;

  private final long[] times = new long[MAX_TIMES];
  private int count;

  public void add(long timePs) {
    if (!isFull() && (count == 0 || timePs > times[count - 1])) {
      times[count++] = timePs;
    }
  }

  public boolean isFull() {
    return count == MAX_TIMES;
  }

  /** The period of times that were printed in whole multiples of {@code unitPs}. */
  public Sampling sampling(long unitPs) {
    return new Sampling(period(Math.max(unitPs, 1)), Sampling.Origin.INFERRED);
  }

  /**
   * The period of a file with a row for every sample: the longest interval, since an oscilloscope
   * rounds its times to a few digits. 0 if the times are not that regular.
   */
  public long regularPeriod() {
    long longest = 0;
    long shortest = Long.MAX_VALUE;
    for (int i = 1; i < count; i++) {
      longest = Math.max(longest, times[i] - times[i - 1]);
      shortest = Math.min(shortest, times[i] - times[i - 1]);
    }
    return count > MIN_INTERVALS && longest - shortest <= shortest ? longest : 0;
  }

  private long period(long unit) {
    // Saleae Logic 2 adds a first and a last row at the ends of the exported range, off the grid.
    int intervals = count - 3;
    if (intervals < MIN_INTERVALS) {
      return unit;
    }
    long[] spans = new long[2 * intervals];
    long divisor = 0;
    for (int i = 0; i < intervals; i++) {
      spans[2 * i] = times[i + 2] - times[i + 1];
      spans[2 * i + 1] = times[i + 2] - times[1];
      divisor = gcd(divisor, spans[2 * i]);
    }
    if (divisor > unit) {
      return divisor;
    }
    Arrays.sort(spans);
    // Rounding both ends moves a span by up to one unit; Logic 2's wall-clock times stray further.
    double error = 1.5 * unit;
    double max = Math.min(spans[0] / (MIN_PERIOD_IN_ERRORS * error), MAX_SAMPLES_IN_SHORTEST);
    for (int samples = 1; samples <= max; samples++) {
      long period = fit(spans, error, samples);
      if (period > 0) {
        return period;
      }
    }
    return unit;
  }

  /**
   * The period if the shortest span has this many samples, or 0 if the others rule that out. Each
   * span, shortest first, narrows the range enough to count the samples in the next.
   */
  private static long fit(long[] spans, double error, int samples) {
    double low = (spans[0] - error) / samples;
    double high = (spans[0] + error) / samples;
    int counted = 0;
    for (int i = 1; i < spans.length; i++) {
      double fewest = Math.ceil((spans[i] - error) / high);
      double most = Math.floor((spans[i] + error) / low);
      if (fewest > most) {
        return 0;
      }
      if (fewest == most && spans[i] != spans[i - 1]) {
        low = Math.max(low, (spans[i] - error) / most);
        high = Math.min(high, (spans[i] + error) / most);
        counted++;
      }
    }
    return counted < MIN_INTERVALS ? 0 : periodOfRoundestRate(low, high);
  }

  /** Analysers sample at round rates: 24 MHz is likelier than the 24.002 MHz that fits as well. */
  private static long periodOfRoundestRate(double low, double high) {
    for (long step = UnitSuffixes.SECOND_PS; step > 0; step /= 10) {
      long hertz = (long) (UnitSuffixes.SECOND_PS / low) / step * step;
      if (hertz >= UnitSuffixes.SECOND_PS / high) {
        return SampleClock.sampling(hertz, 0).periodPs();
      }
    }
    return (long) Math.ceil(high);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
