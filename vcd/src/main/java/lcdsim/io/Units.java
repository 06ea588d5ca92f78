package lcdsim.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times, frequencies and voltages as people write them. */
public final class Units {
  /** The longest run. A long of picoseconds would last 106 days. */
  public static final long MAX_TIME = 24 * 3600 * 1_000_000_000_000L;

  private static final List<String> TIME_UNITS = List.of("ps", "ns", "us", "ms", "s");
  private static final List<String> FREQUENCY_UNITS = List.of("Hz", "kHz", "MHz", "GHz");
  private static final int MAX_DIGITS = 30;

  private Units() {}

  /** Exact, in the largest unit that keeps a whole part: {@code 67.000412 ms}. */
  public static String time(long ps) {
    return ps == 0 ? "0 ns" : scaled(BigDecimal.valueOf(ps), TIME_UNITS);
  }

  /**
   * A point in time, without the digits that an input of that resolution cannot know. A resolution
   * of 0 keeps them all.
   */
  public static String instant(long ps, long resolutionPs) {
    long step = 1;
    while (step * 10 <= resolutionPs) {
      step *= 10;
    }
    return time(Math.floorDiv(ps + step / 2, step) * step);
  }

  /**
   * A measured length. A short one keeps a digit more than an {@link #instant}: 42 ns at 24 MHz.
   */
  public static String duration(long ps, long resolutionPs) {
    return instant(ps, Math.abs(ps) < 100 * resolutionPs ? resolutionPs / 10 : resolutionPs);
  }

  /** With commas between the thousands. */
  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** To three significant digits, rounded that way. */
  public static String frequency(double hertz, RoundingMode rounding) {
    BigDecimal whole = BigDecimal.valueOf(hertz).setScale(3, RoundingMode.HALF_EVEN);
    return scaled(whole.round(new MathContext(3, rounding)), FREQUENCY_UNITS);
  }

  public static String volts(double volts) {
    return fixed(volts, 2) + " V";
  }

  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With up to that many decimals, and no trailing zeros. */
  public static String trimmed(double value, int decimals) {
    return new BigDecimal(fixed(value, decimals)).stripTrailingZeros().toPlainString();
  }

  /** Upper-case digits, at least two. */
  public static String hexDigits(int value) {
    return (value < 0x10 ? "0" : "") + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }

  /** As the datasheets print it: {@code 2Ah}. */
  public static String hex(int value) {
    return hexDigits(value) + "h";
  }

  /** Picoseconds from text such as {@code 10us} or {@code 1.5 ms}, up to {@link #MAX_TIME}. */
  public static long parseTime(String text) {
    // Both the micro sign and the Greek letter are in use, and both upper-case to the latter.
    String plain = text.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    BigDecimal ps = plain.equals("0") ? BigDecimal.ZERO : parse(plain, TIME_UNITS);
    if (ps == null) {
      String example = text.matches("\\d{1,9}") ? text + "ms" : "10us";
      throw new InputException(
          Text.quoted(text)
              + " is not a time; write a number and ps, ns, us, ms or s, as in "
              + example);
    }
    if (ps.compareTo(BigDecimal.valueOf(MAX_TIME)) > 0) {
      throw new InputException(Text.quoted(text) + " is over the limit of 24 hours");
    }
    return ps.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** Hertz from text such as {@code 8MHz}, from 1 Hz to 1 GHz. */
  public static long parseFrequency(String text) {
    BigDecimal hertz = parse(text, FREQUENCY_UNITS);
    if (hertz == null || hertz.doubleValue() < 1 || hertz.doubleValue() > 1e9) {
      throw new InputException(
          Text.quoted(text) + " is not a frequency from 1Hz to 1GHz, such as 400kHz or 8MHz");
    }
    return Math.round(hertz.doubleValue());
  }

  /** A signed number, optionally followed by its unit, such as {@code -10} or {@code 3.3V}. */
  public static double parseQuantity(String text, String unit) {
    String digits = text.replace("°", "").replace('−', '-').strip();
    if (endsWith(digits, unit)) {
      digits = digits.substring(0, digits.length() - unit.length());
    }
    boolean negative = digits.startsWith("-");
    BigDecimal number = decimal(negative || digits.startsWith("+") ? digits.substring(1) : digits);
    if (number == null) {
      throw new InputException(Text.quoted(text) + " is not a number");
    }
    return negative ? -number.doubleValue() : number.doubleValue();
  }

  private static String scaled(BigDecimal value, List<String> units) {
    int unit = Math.max(0, Math.min(units.size() - 1, (value.precision() - value.scale() - 1) / 3));
    return value.movePointLeft(3 * unit).stripTrailingZeros().toPlainString()
        + " "
        + units.get(unit);
  }

  private static @Nullable BigDecimal parse(String text, List<String> units) {
    for (int i = 0; i < units.size(); i++) {
      String unit = units.get(i);
      BigDecimal number =
          endsWith(text, unit) ? decimal(text.substring(0, text.length() - unit.length())) : null;
      if (number != null) {
        return number.movePointRight(3 * i);
      }
    }
    return null;
  }

  private static boolean endsWith(String text, String unit) {
    return text.regionMatches(true, text.length() - unit.length(), unit, 0, unit.length());
  }

  private static @Nullable BigDecimal decimal(String text) {
    String digits = text.strip();
    int comma = digits.indexOf(',');
    if (comma > 0 && digits.length() - comma == 4 && digits.charAt(0) != '0') {
      throw new InputException(
          Text.quoted(digits) + " may hold a decimal comma or a thousands separator; use a point");
    }
    digits = digits.replace(',', '.');
    for (int i = 0; i < digits.length(); i++) {
      if (i == MAX_DIGITS || ".0123456789".indexOf(digits.charAt(i)) < 0) {
        return null;
      }
    }
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
