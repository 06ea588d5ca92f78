package lcdsim.vcd.format;

import java.util.Locale;

/** Units of time and rate as files spell them. */
public final class UnitSuffixes {
  public static final int UNKNOWN = Integer.MIN_VALUE;

  /** Times stay within 53 days of zero, so that the difference of any two fits a long. */
  public static final long MAX_TIME_PS = Long.MAX_VALUE / 2;

  public static final long SECOND_PS = 1_000_000_000_000L;

  private UnitSuffixes() {}

  /** The power of ten that turns a lower-case unit of time into picoseconds, or UNKNOWN. */
  public static int picosecondPower(String unit) {
    return switch (unit) {
      case "s", "sec", "second", "seconds" -> 12;
      case "ms", "milliseconds" -> 9;
      case "us", "µs", "μs", "microseconds" -> 6;
      case "ns", "nanoseconds" -> 3;
      case "ps", "picoseconds" -> 0;
      case "fs", "femtoseconds" -> -3;
      default -> UNKNOWN;
    };
  }

  /** A time such as "10 ns" in femtoseconds; not positive if it is none. */
  public static long femtoseconds(String text) {
    int split = unitStart(text);
    int power = picosecondPower(text.substring(split).strip().toLowerCase(Locale.ROOT));
    return power == UNKNOWN ? 0 : Decimal.scaled(text.substring(0, split).strip(), power + 3);
  }

  /** A rate such as "2.4 MHz" in hertz; negative if it is none, or is above one a picosecond. */
  public static long hertz(String text) {
    int split = unitStart(text);
    String number = text.substring(0, split).strip();
    long hertz =
        switch (text.substring(split).strip().toLowerCase(Locale.ROOT)) {
          case "", "hz" -> Decimal.scaled(number, 0);
          case "k", "khz" -> Decimal.scaled(number, 3);
          case "m", "mhz" -> Decimal.scaled(number, 6);
          case "g", "ghz" -> Decimal.scaled(number, 9);
          default -> Decimal.INVALID;
        };
    return hertz > SECOND_PS ? Decimal.INVALID : hertz;
  }

  private static int unitStart(String text) {
    int at = 0;
    while (at < text.length() && !Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
