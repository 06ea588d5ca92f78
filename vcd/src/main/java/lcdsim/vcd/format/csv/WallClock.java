package lcdsim.vcd.format.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** Parses dates such as {@code 2026-01-30T14:06:09.197352115+00:00}, as times after the first. */
final class WallClock {
  private static final String SHAPE = "0000-00-00T00:00:00";

  private final Decimal seconds = new Decimal();
  private boolean started;
  private long firstMinute;
  private long firstPs;
  private long minute;
  private int date = -1;
  private long epochDay;

  boolean isStarted() {
    return started;
  }

  /** False if the bytes are not such a date. */
  boolean parse(byte[] bytes, int from, int to) {
    if (to - from < SHAPE.length() || !matches(bytes, from, SHAPE) || !readDate(bytes, from)) {
      return false;
    }
    int zone = to;
    int offset = 0;
    if (bytes[to - 1] == 'Z' || bytes[to - 1] == 'z') {
      zone--;
    } else if (matches(bytes, to - 6, "+00:00") || matches(bytes, to - 6, "-00:00")) {
      zone -= 6;
      offset = minutes(bytes, zone + 1) * (bytes[zone] == '-' ? -1 : 1);
    }
    minute = epochDay * 24 * 60 + minutes(bytes, from + 11) - offset;
    if (!seconds.parse(bytes, from + SHAPE.length() - 2, zone) || seconds.toDouble() >= 61) {
      return false;
    }
    if (!started) {
      started = true;
      firstMinute = minute;
      firstPs = seconds.scaled(CsvTimes.SECOND_POWER);
    }
    return true;
  }

  /** The time since the first date, or {@link Decimal#INVALID} if it is out of range. */
  long picoseconds() {
    long minutePs = 60 * UnitSuffixes.SECOND_PS;
    return Math.abs(minute - firstMinute) > UnitSuffixes.MAX_TIME_PS / minutePs
        ? Decimal.INVALID
        : (minute - firstMinute) * minutePs + seconds.scaled(CsvTimes.SECOND_POWER) - firstPs;
  }

  /** The power of ten, in picoseconds, of the last digit printed. */
  int lastDigitPower() {
    return seconds.exponent() + CsvTimes.SECOND_POWER;
  }

  private boolean readDate(byte[] bytes, int at) {
    int year = 100 * twoDigits(bytes, at) + twoDigits(bytes, at + 2);
    int month = twoDigits(bytes, at + 5);
    int day = twoDigits(bytes, at + 8);
    int now = (year * 100 + month) * 100 + day;
    if (now != date) {
      try {
        epochDay = LocalDate.of(year, month, day).toEpochDay();
      } catch (DateTimeException e) {
        return false;
      }
      date = now;
    }
    return true;
  }

  private static boolean matches(byte[] bytes, int from, String shape) {
    for (int i = 0; i < shape.length(); i++) {
      byte b = bytes[from + i];
      boolean fits =
          switch (shape.charAt(i)) {
            case '0' -> b >= '0' && b <= '9';
            case 'T' -> b == 'T' || b == 't' || b == ' ';
            default -> b == shape.charAt(i);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private static int minutes(byte[] bytes, int at) {
    return 60 * twoDigits(bytes, at) + twoDigits(bytes, at + 3);
  }

  private static int twoDigits(byte[] bytes, int at) {
    return 10 * (bytes[at] - '0') + bytes[at + 1] - '0';
  }
}
