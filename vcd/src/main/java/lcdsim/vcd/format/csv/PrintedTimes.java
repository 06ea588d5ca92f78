package lcdsim.vcd.format.csv;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * A CSV column of times, with the unit in the heading or in each cell; or of the dates that Saleae
 * Logic 2 writes on request.
 */
final class PrintedTimes extends CsvTimes {
  private static final int GROUP_DIGITS = 3;

  private final int power;
  private final WallClock wallClock = new WallClock();
  private int finestPower = Integer.MAX_VALUE;
  private int lastDigitPower;

  /** The decimal mark, once a row has left no doubt of it. */
  private int mark;

  /**
   * Takes the power of ten that turns the column's unit into picoseconds, or {@link
   * UnitSuffixes#UNKNOWN} if each cell must have its own.
   */
  PrintedTimes(Lines lines, Cells cells, int column, int power) {
    super(lines, cells, column);
    this.power = power;
  }

  /** Whether the current row has a time with its own unit in that column. */
  static boolean hasUnit(Cells cells, int column) {
    return !cells.isEmpty(column)
        && parseWithUnit(cells.text(column), new Decimal()) != UnitSuffixes.UNKNOWN;
  }

  /** Parses a time such as ScanaStudio's "4.860 530 ms", and gives its unit's power, or UNKNOWN. */
  private static int parseWithUnit(String cell, Decimal number) {
    String text = cell.replace(" ", "").replace("\u00a0", "").replace("\u202f", "");
    int unit = text.length();
    while (unit > 0 && Character.isLetter(text.charAt(unit - 1))) {
      unit--;
    }
    byte[] digits = text.substring(0, unit).getBytes(StandardCharsets.UTF_8);
    return number.parse(digits, 0, digits.length)
        ? UnitSuffixes.picosecondPower(text.substring(unit).toLowerCase(Locale.ROOT))
        : UnitSuffixes.UNKNOWN;
  }

  @Override
  long read() {
    if (!wallClock.isStarted()) {
      boolean plain = parseNumber();
      int cellPower = plain ? power : parseWithUnit(cells.text(column), number);
      if (cellPower != UnitSuffixes.UNKNOWN) {
        // With a unit in the cell, "1.500 us" is not 1500 us: the unit would have been ms.
        if (plain) {
          checkMark();
        }
        lastDigitPower = number.exponent() + cellPower;
        finestPower = Math.min(finestPower, lastDigitPower);
        return number.scaled(cellPower);
      } else if (plain) {
        throw error("has no unit, and neither has its heading");
      }
    }
    boolean afterNumbers = finestPower != Integer.MAX_VALUE && !wallClock.isStarted();
    if (afterNumbers || !wallClock.parse(lines.bytes, cells.start(column), cells.end(column))) {
      throw error("is neither a number nor an ISO 8601 date, or not the same as in earlier rows");
    }
    lastDigitPower = wallClock.lastDigitPower();
    finestPower = Math.min(finestPower, lastDigitPower);
    return wallClock.picoseconds();
  }

  /** What the last digit of the time just read is worth. */
  long lastDigitPs() {
    return Decimal.powerOfTen(Math.min(lastDigitPower, SECOND_POWER));
  }

  @Override
  boolean takesPlainNumbers() {
    return !wallClock.isStarted() && power != UnitSuffixes.UNKNOWN;
  }

  @Override
  int mark() {
    return mark;
  }

  @Override
  long ofPlainNumber(long digits, int decimals) {
    return Decimal.scaled(digits, power - decimals);
  }

  @Override
  long unitPs() {
    return Decimal.powerOfTen(Math.min(finestPower, SECOND_POWER));
  }

  private void checkMark() {
    if (number.mark() == 0 || number.mark() == mark) {
      return;
    }
    if (mark != 0) {
      throw error("has another decimal mark than earlier rows. Remove any thousands separators");
    }
    // Semicolons go with the countries that group digits with a point.
    boolean mayGroup = number.mark() == ',' || cells.delimiter() == ';';
    long whole = Math.abs(number.scaled(GROUP_DIGITS)) / 1000;
    if (mayGroup && number.exponent() == -GROUP_DIGITS && whole >= 1 && whole <= 999) {
      throw error("may have a decimal mark or a thousands separator. Save it with more decimals");
    }
    mark = number.mark();
  }
}
