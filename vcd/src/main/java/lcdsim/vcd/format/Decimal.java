package lcdsim.vcd.format;

import java.nio.charset.StandardCharsets;

/** Parses decimal numbers such as {@code -1.25e-6} in place, exactly and without allocating. */
public final class Decimal {
  /** Stands for a number that is malformed or does not fit. */
  public static final long INVALID = Long.MIN_VALUE;

  private static final int MAX_POWER = 18;
  private static final long FULL = (Long.MAX_VALUE - 9) / 10;

  private static final long[] POWERS = new long[MAX_POWER + 1];

  static {
    for (int power = 0; power <= MAX_POWER; power++) {
      POWERS[power] = power == 0 ? 1 : 10 * POWERS[power - 1];
    }
  }

  private boolean negative;
  private long digits;
  private int exponent;
  private int mark;

  /** 10 to a power of at most 18; 1 if that is negative. */
  public static long powerOfTen(int power) {
    return POWERS[Math.max(power, 0)];
  }

  /** The number in {@code text} times 10 to {@code power}, rounded; or {@link #INVALID}. */
  public static long scaled(String text, int power) {
    Decimal number = new Decimal();
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return number.parse(bytes, 0, bytes.length) ? number.scaled(power) : INVALID;
  }

  /** Takes a point or a comma as the decimal mark; false if the bytes are not a number. */
  public boolean parse(byte[] bytes, int from, int to) {
    negative = from < to && bytes[from] == '-';
    int first = afterSign(bytes, from, to);
    long sum = 0;
    int power = 0;
    mark = 0;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        boolean fits = sum <= FULL;
        sum = fits ? 10 * sum + digit : sum;
        power += (fits ? 0 : 1) - (mark == 0 ? 0 : 1);
      } else if (mark == 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        mark = bytes[at];
      } else {
        break;
      }
    }
    digits = sum;
    exponent = power;
    boolean hasDigits = at - first > (mark == 0 ? 0 : 1);
    return hasDigits && (at == to || parseExponent(bytes, at, to));
  }

  private boolean parseExponent(byte[] bytes, int from, int to) {
    int first = afterSign(bytes, from + 1, to);
    if ((bytes[from] != 'e' && bytes[from] != 'E') || first == to || to - first > 4) {
      return false;
    }
    int power = 0;
    for (int at = first; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      power = 10 * power + bytes[at] - '0';
    }
    exponent += bytes[from + 1] == '-' ? -power : power;
    return true;
  }

  private static int afterSign(byte[] bytes, int at, int to) {
    return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  /** The decimal mark, or 0 if there was none. */
  public int mark() {
    return mark;
  }

  /** The power of ten of the last digit. */
  public int exponent() {
    return exponent;
  }

  /** The number times 10 to {@code power}, rounded; {@link #INVALID} if that does not fit. */
  public long scaled(int power) {
    return scaled(negative ? -digits : digits, exponent + power);
  }

  /** A whole number times 10 to {@code power}, rounded; {@link #INVALID} if that does not fit. */
  public static long scaled(long number, int power) {
    if (number == 0 || power < -MAX_POWER) {
      return 0;
    }
    if (power < 0) {
      return (number / POWERS[-power - 1] + (number < 0 ? -5 : 5)) / 10;
    }
    long factor = POWERS[Math.min(power, MAX_POWER)];
    long product = number * factor;
    boolean fits = power <= MAX_POWER && Math.multiplyHigh(number, factor) == product >> 63;
    return fits ? product : INVALID;
  }

  /** The number, to within two units in the last place. */
  public double toDouble() {
    double magnitude;
    if (digits == 0) {
      magnitude = 0;
    } else if (exponent < -2 * MAX_POWER || exponent > MAX_POWER) {
      magnitude = Double.parseDouble(digits + "e" + exponent);
    } else if (exponent < -MAX_POWER) {
      magnitude = digits / 1e18 / powerOfTen(-exponent - MAX_POWER);
    } else if (exponent < 0) {
      magnitude = (double) digits / powerOfTen(-exponent);
    } else {
      magnitude = (double) digits * powerOfTen(exponent);
    }
    return negative ? -magnitude : magnitude;
  }
}
