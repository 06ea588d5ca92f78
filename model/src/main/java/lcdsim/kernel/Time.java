package lcdsim.kernel;

/** Simulated time, which is a {@code long} of picoseconds. */
public final class Time {
  private Time() {}

  /** That many nanoseconds, in picoseconds. */
  public static long ns(double nanoseconds) {
    return rounded(nanoseconds * 1e3);
  }

  /** That many microseconds, in picoseconds. */
  public static long us(double microseconds) {
    return rounded(microseconds * 1e6);
  }

  /** That many milliseconds, in picoseconds. */
  public static long ms(double milliseconds) {
    return rounded(milliseconds * 1e9);
  }

  /** That many seconds, in picoseconds. */
  public static long seconds(double seconds) {
    return rounded(seconds * 1e12);
  }

  /** The time that lies {@code delay} after {@code start}, which is not negative. */
  static long after(long start, long delay) {
    if (delay < 0) {
      throw new IllegalArgumentException("a delay of " + delay + " ps is negative");
    }
    if (start + delay < 0) {
      throw overflow(delay + " ps after " + start + " ps");
    }
    return start + delay;
  }

  static IllegalArgumentException overflow(String time) {
    return new IllegalArgumentException(time + " overflows simulated time, which holds 106 days");
  }

  private static long rounded(double ps) {
    if (!(Math.abs(ps) < 0x1p63)) {
      throw overflow(ps + " ps");
    }
    return Math.round(ps);
  }
}
