package lcdsim.vcd.format.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * Restores the times of evenly spaced rows that were printed with too few digits to tell them
 * apart. Each printed time stands for an interval one last digit wide, and the true times lie on a
 * straight line through all those intervals.
 *
 * <p>{@link #add} some rows, {@link #fit} the line, and then pass every row from the first of them
 * on through {@link #restore}.
 */
final class EvenTimes {
  /**
   * With fewer different times than this, rows that are not evenly spaced fit a line too easily.
   */
  private static final int MIN_DISTINCT_TIMES = 8;

  private static final int MAX_ROWS = 1 << 18;
  private static final int MAX_PERIOD_DIGITS = 9;
  private static final int SEARCH_STEPS = 100;

  // By row: the printed time since that of the first row, and half of its last digit.
  private double[] printed = new double[1024];
  private double[] rounding = new double[1024];

  private int count;
  private int distinct;
  private long firstPs;
  private double periodPs;

  /** The line's value at the next row, counted from {@link #firstPs}. */
  private double nextPs;

  boolean isFull() {
    return count == MAX_ROWS;
  }

  void add(long timePs, long lastDigitPs) {
    if (count == printed.length) {
      printed = Arrays.copyOf(printed, 2 * count);
      rounding = Arrays.copyOf(rounding, 2 * count);
    }
    firstPs = count == 0 ? timePs : firstPs;
    printed[count] = (double) (timePs - firstPs);
    rounding[count] = lastDigitPs / 2.0;
    distinct += count == 0 || printed[count] != printed[count - 1] ? 1 : 0;
    count++;
  }

  /** False if the rows are not evenly spaced, or too few to show it. */
  boolean fit() {
    if (distinct < MIN_DISTINCT_TIMES) {
      return false;
    }
    // The misfit is convex in the period, so a ternary search finds its minimum.
    double low = 0;
    double high = 2 * printed[count - 1] / (count - 1);
    for (int step = 0; step < SEARCH_STEPS && high - low > high * 1e-11; step++) {
      double third = (high - low) / 3;
      if (misfit(low + third) < misfit(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    periodPs = roundest(high);
    nextPs = (earliestStart(periodPs) + latestStart(periodPs)) / 2;
    return periodPs >= 1 && misfit(periodPs) <= periodPs / 2;
  }

  /** Rounded up. */
  long periodPs() {
    return (long) Math.ceil(periodPs);
  }

  /**
   * The true time of the next row; {@link Decimal#INVALID} if more rows share a time than the
   * period allows. The line is moved where it drifts more than a digit from the printed times.
   */
  long restore(long timePs, long lastDigitPs) {
    double shown = (double) (timePs - firstPs);
    double time = Math.max(shown - lastDigitPs, Math.min(nextPs, shown + lastDigitPs));
    if (time <= nextPs - periodPs + 1) {
      return Decimal.INVALID;
    }
    nextPs = time + periodPs;
    return firstPs + Math.round(time);
  }

  /** Instruments sample at a round period or rate, so the one with the fewest digits that fits. */
  private double roundest(double best) {
    double allowed = Math.max(0, misfit(best)) + best / 100;
    for (int digits = 1; digits <= MAX_PERIOD_DIGITS; digits++) {
      double period = rounded(best, digits);
      double periodOfRate = UnitSuffixes.SECOND_PS / rounded(UnitSuffixes.SECOND_PS / best, digits);
      if (misfit(period) <= allowed) {
        return period;
      } else if (misfit(periodOfRate) <= allowed) {
        return periodOfRate;
      }
    }
    return best;
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** How far a line with that period is from meeting every interval; not positive if it can. */
  private double misfit(double period) {
    return earliestStart(period) - latestStart(period);
  }

  private double earliestStart(double period) {
    double earliest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < count; row++) {
      earliest = Math.max(earliest, printed[row] - rounding[row] - row * period);
    }
    return earliest;
  }

  private double latestStart(double period) {
    double latest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < count; row++) {
      latest = Math.min(latest, printed[row] + rounding[row] - row * period);
    }
    return latest;
  }
}
