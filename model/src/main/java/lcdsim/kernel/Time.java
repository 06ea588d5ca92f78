package lcdsim.kernel;

/** Simulated time, which is a {@code long} of picoseconds. */
public final class Time {
  private Time() {}

  /** That many nanoseconds, in picoseconds. */
  public static long ns(double nanoseconds) {
    return Math.round(nanoseconds * 1e3);
  }

  /** That many microseconds, in picoseconds. */
  public static long us(double microseconds) {
    return Math.round(microseconds * 1e6);
  }

  /** That many milliseconds, in picoseconds. */
  public static long ms(double milliseconds) {
    return Math.round(milliseconds * 1e9);
  }

  /** That many seconds, in picoseconds. */
  public static long seconds(double seconds) {
    return Math.round(seconds * 1e12);
  }
}
