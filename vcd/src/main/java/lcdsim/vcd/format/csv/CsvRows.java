package lcdsim.vcd.format.csv;

import java.util.BitSet;
import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.TimeGrid;
import lcdsim.vcd.format.UnitSuffixes;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a CSV file, which checks the shape and the time of each. */
final class CsvRows {
  private final Lines lines;
  private final Cells cells;
  private final CsvLayout layout;
  private final int requiredCells;
  private final BitSet tolerated = new BitSet();
  private long time = Long.MIN_VALUE;

  /** The period of a file with a row for every sample, if it was inferred as that; or 0. */
  private long regularPeriodPs;

  /** The file's own time for the current row, and how many rows in succession have had it. */
  private long printedTime = Long.MIN_VALUE;

  private int rowsAtTime;

  /** Set once rows that share a time have been found to be evenly spaced. */
  private @Nullable EvenTimes evenTimes;

  private boolean triedEvenTimes;
  private boolean lookingAhead;

  /** Begins at the first row, which must be the current line. */
  CsvRows(Lines lines, Cells cells, CsvLayout layout) {
    this.lines = lines;
    this.cells = cells;
    this.layout = layout;
    requiredCells = layout.requiredCells();
    if (!readRow()) {
      throw lines.error("the file is cut short in its first row");
    }
  }

  /** Moves to the next row; false after the last. */
  boolean next() {
    return nextLine() && readRow();
  }

  private boolean nextLine() {
    while (lines.next()) {
      cells.split();
      if (cells.count() > 0) {
        return true;
      }
    }
    return false;
  }

  long time() {
    return time;
  }

  /** Takes the time of a row that was read by other means. */
  void passed(long timePs) {
    time = timePs;
    printedTime = timePs;
  }

  /** Whether times differ from those printed, so that every row must be read by {@link #next}. */
  boolean restoresTimes() {
    return evenTimes != null;
  }

  /** From now on, what is no level in that column reads as unknown. */
  void tolerate(Column column) {
    tolerated.set(column.index());
  }

  /** The column's level in the current row: 0, 1 or {@link Cells#UNKNOWN_LEVEL}. */
  int level(Column column) {
    int level = cells.level(column.index());
    if (level == Cells.NOT_A_LEVEL && tolerated.get(column.index())) {
      return Cells.UNKNOWN_LEVEL;
    }
    if (level == Cells.NOT_A_LEVEL) {
      boolean number = cells.number(column.index()) != null;
      throw badCell(
          column,
          "is not 0, 1 or X. "
              + (number
                  ? "If the column holds volts, add [V] to its heading"
                  : "Keep only the times and a column for each digital channel"));
    }
    return level;
  }

  /** The column's volts in the current row, whose cell must not be empty. */
  double volts(Column column) {
    Decimal number = cells.number(column.index());
    if (number == null) {
      throw badCell(column, "is not a number of volts");
    }
    return number.toDouble() * column.voltsPerUnit();
  }

  /** The vector's bits in the current row. */
  long bits(Column column) {
    if (column.radix() == 0 || column.width() > Long.SIZE) {
      throw badCell(
          column,
          (column.radix() == 0 ? "is in an unknown radix" : "has more than 64 bits")
              + ". Give the .ila file, or export at most 64 bits a probe, in hexadecimal");
    }
    int start = cells.start(column.index());
    int end = cells.end(column.index());
    boolean negative = start < end && lines.bytes[start] == '-' && column.radix() == 10;
    long mask = -1L >>> -column.width();
    long most = negative ? (mask >>> 1) + 1 : mask;
    boolean sound = start + (negative ? 1 : 0) < end;
    long bits = 0;
    for (int at = start + (negative ? 1 : 0); at < end && sound; at++) {
      int digit = Character.digit(lines.bytes[at], column.radix());
      sound =
          digit >= 0
              && Long.compareUnsigned(digit, most) <= 0
              && Long.compareUnsigned(bits, Long.divideUnsigned(most - digit, column.radix())) <= 0;
      bits = bits * column.radix() + digit;
    }
    if (!sound) {
      throw badCell(
          column, "is no number of " + column.width() + " bits in base " + column.radix());
    }
    return (negative ? -bits : bits) & mask;
  }

  /** What the user says, or else the file, or else what its first times show. */
  Sampling sampling(long resolutionPs) {
    TimeGrid grid = new TimeGrid();
    if (layout.times() instanceof PrintedTimes times && firstRowsShareTimes(grid)) {
      tryEvenTimes(times);
      time = evenTimes == null ? time : evenTimes.restore(printedTime, times.lastDigitPs());
    }
    if (resolutionPs > 0 || layout.hertz() > 0) {
      return SampleClock.sampling(layout.hertz(), resolutionPs);
    }
    if (layout.times().periodPs() > 0) {
      return new Sampling(layout.times().periodPs(), Sampling.Origin.STATED);
    }
    if (evenTimes != null) {
      regularPeriodPs = evenTimes.periodPs();
    } else if (layout.hasVolts()) {
      regularPeriodPs = grid.regularPeriod();
    }
    return regularPeriodPs > 0
        ? new Sampling(regularPeriodPs, Sampling.Origin.INFERRED)
        : grid.sampling(layout.times().unitPs());
  }

  /** Fills the grid with the first times, and tells whether any of them is repeated. */
  private boolean firstRowsShareTimes(TimeGrid grid) {
    boolean shared = false;
    Place start = beginLookAhead();
    do {
      grid.add(time);
      shared |= rowsAtTime > 1;
    } while (!grid.isFull() && lines.bytesSinceMark() < TimeGrid.LOOK_AHEAD_BYTES && nextAhead());
    returnTo(start);
    return shared;
  }

  private void tryEvenTimes(PrintedTimes times) {
    triedEvenTimes = true;
    EvenTimes even = new EvenTimes();
    Place start = beginLookAhead();
    do {
      even.add(printedTime, times.lastDigitPs());
    } while (!even.isFull() && lines.bytesSinceMark() < ColumnSurvey.MAX_BYTES && nextAhead());
    returnTo(start);
    if (even.fit()) {
      evenTimes = even;
      lines.source.note(
          "the file's times have too few digits to tell its rows apart; the rows are evenly spaced, "
              + Units.time(even.periodPs())
              + " apart, and are timed from that");
    }
  }

  /** What {@link #next} changes, other than the current line. */
  private record Place(long time, long printedTime, int rowsAtTime) {}

  private Place beginLookAhead() {
    lookingAhead = true;
    lines.mark();
    return new Place(time, printedTime, rowsAtTime);
  }

  /** A faulty row only ends the look-ahead. It is reported after the rows before it. */
  private boolean nextAhead() {
    if (!nextLine()) {
      return false;
    }
    try {
      return readRow();
    } catch (InputException faulty) {
      return false;
    }
  }

  private void returnTo(Place place) {
    lookingAhead = false;
    lines.rewind();
    cells.split();
    layout.times().read(); // For this row's last digit.
    time = place.time();
    printedTime = place.printedTime();
    rowsAtTime = place.rowsAtTime();
  }

  /** The time of the current row, which is the printed one unless rows have shared theirs. */
  private long trueTime() {
    if (lookingAhead || !(layout.times() instanceof PrintedTimes times)) {
      return printedTime;
    }
    // Times in exponent form lose a digit at each power of ten, so rows may start to share late.
    if (rowsAtTime > 1 && !triedEvenTimes) {
      tryEvenTimes(times);
    }
    if (evenTimes == null) {
      // Two rows at one time are a step. With a third, the samples between have no time of their
      // own.
      if (rowsAtTime == 3 && layout.hasVolts()) {
        lines.source.warn(
            "several rows share one time, and only the last counts; save more digits");
      }
      return printedTime;
    }
    long restored = evenTimes.restore(printedTime, times.lastDigitPs());
    if (restored == Decimal.INVALID) {
      throw lines.error(
          "more rows share this time than earlier ones did. Save it with more digits");
    }
    return Math.max(restored, time + 1);
  }

  /** Takes the time of the current row; false if the file breaks off in it, or must end there. */
  private boolean readRow() {
    int expected = layout.cellCount();
    boolean isShort = cells.count() < requiredCells || cells.countWithEmpty() < expected;
    if (lines.isUnterminated() && (isShort || lines.source.isCutShort())) {
      lines.source.warnCutShort();
      return false;
    }
    if (isShort || cells.count() > expected) {
      throw lines.error("expected " + expected + " cells in the row, found " + cells.count());
    }
    long next = layout.times().read();
    if (next == CsvTimes.END) {
      return false;
    }
    if (next == Decimal.INVALID || Math.abs(next) > UnitSuffixes.MAX_TIME_PS) {
      throw lines.error("the time is more than 53 days from zero");
    }
    if (next < printedTime) {
      throw lines.error("time runs backwards, from " + printedTime + " ps to " + next + " ps");
    }
    rowsAtTime = next == printedTime ? rowsAtTime + 1 : 1;
    printedTime = next;
    next = trueTime();
    if (regularPeriodPs > 0 && !lookingAhead && (next - time) / 2 > regularPeriodPs) {
      lines.source.warn("later rows lie further apart than the first ones; give --resolution");
      regularPeriodPs = 0;
    }
    time = next;
    return true;
  }

  private InputException badCell(Column column, String fault) {
    return lines.error(
        Text.quoted(cells.text(column.index()))
            + " in the column "
            + Text.quoted(column.name())
            + " "
            + fault);
  }
}
