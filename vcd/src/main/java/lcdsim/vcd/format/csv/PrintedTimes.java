package lcdsim.vcd.format.csv;

import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;

/** A CSV column of times with a unit, or of the dates that Saleae Logic 2 puts there on request. */
final class PrintedTimes extends CsvTimes {
  private static final int GROUP_DIGITS = 3;

  private final int power;
  private final WallClock wallClock = new WallClock();
  private int finestPower = Integer.MAX_VALUE;

  /** The decimal mark, once a row has left no doubt of it. */
  private int mark;

  /** Takes the power of ten that turns the column's unit into picoseconds. */
  PrintedTimes(Lines lines, Cells cells, int column, int power) {
    super(lines, cells, column);
    this.power = power;
  }

  @Override
  long read() {
    if (!wallClock.isStarted() && parseNumber()) {
      checkMark();
      finestPower = Math.min(finestPower, number.exponent() + power);
      return number.scaled(power);
    }
    boolean afterNumbers = finestPower != Integer.MAX_VALUE && !wallClock.isStarted();
    if (afterNumbers || !wallClock.parse(lines.bytes, cells.start(column), cells.end(column))) {
      throw error("is neither a number nor an ISO 8601 date, or not the same as in earlier rows");
    }
    finestPower = Math.min(finestPower, wallClock.lastDigitPower());
    return wallClock.picoseconds();
  }

  @Override
  boolean takesPlainNumbers() {
    return !wallClock.isStarted();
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
    return Decimal.powerOfTen(Math.min(finestPower, 12));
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
