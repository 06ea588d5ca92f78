package lcdsim.vcd.format.csv;

import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Units;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.TimeGrid;
import lcdsim.vcd.format.UnitSuffixes;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a CSV file. It checks each row's shape and gives it its time. */
final class CsvRows {
  private final Lines lines;
  private final Cells cells;
  private final CsvLayout layout;
  private final int requiredCells;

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

  /**
   * The period that the user gives, or else the file, or else its first times. Call it once, at the
   * first row.
   */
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
    next = rowsAtTime == 1 && evenTimes == null ? next : trueTime();
    if (regularPeriodPs > 0 && !lookingAhead && (next - time) / 2 > regularPeriodPs) {
      lines.source.warn("later rows lie further apart than the first ones; give --resolution");
      regularPeriodPs = 0;
    }
    time = next;
    return true;
  }
}
