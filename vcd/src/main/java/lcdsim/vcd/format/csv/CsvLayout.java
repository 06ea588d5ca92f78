package lcdsim.vcd.format.csv;

import java.util.List;
import lcdsim.io.Lines;

/**
 * What the rows of a CSV file hold.
 *
 * @param cellCount the cells in a row, among them those that are no channel
 * @param hertz the stated sample rate, or 0
 * @param analogWarning what to say if a column in volts is used; empty if nothing
 */
record CsvLayout(
    List<Column> columns, int cellCount, CsvTimes times, long hertz, String analogWarning) {
  CsvLayout(List<Column> columns, int cellCount, CsvTimes times) {
    this(columns, cellCount, times, 0, "");
  }

  /** Reads up to the first row, and leaves that as the current line. */
  static CsvLayout read(Lines lines, Cells cells, long resolutionPs) {
    CsvPreamble preamble = new CsvPreamble(lines, cells);
    CsvLayout layout;
    if (TektronixColumns.isFirstRow(cells)) {
      layout = TektronixColumns.of(lines, cells);
    } else if (InstekColumns.rowsFollow(preamble)) {
      layout = InstekColumns.of(preamble, lines, cells);
    } else if (FpgaColumns.isVivados(preamble.timeHeading())) {
      layout = FpgaColumns.ofVivado(preamble, lines, cells, resolutionPs);
    } else if (FpgaColumns.isSignalTaps(preamble.timeHeading())) {
      layout = FpgaColumns.ofSignalTap(preamble, lines, cells, resolutionPs);
    } else if (ScopeColumns.statesIncrement(preamble.headings())) {
      layout = ScopeColumns.ofStepped(preamble, lines, cells);
    } else if (!preamble.units().isEmpty()) {
      layout = ScopeColumns.of(preamble, lines, cells);
    } else {
      layout = AnalyserColumns.of(preamble, lines, cells, resolutionPs);
    }
    if (layout.columns().isEmpty()) {
      throw lines.error("no column holds levels or volts");
    }
    return layout;
  }

  boolean hasVolts() {
    for (Column column : columns) {
      if (column.isVolts()) {
        return true;
      }
    }
    return false;
  }

  /** The cells that a row must have up to its last full one. Volts may be missing from a row. */
  int requiredCells() {
    int cells = times.column + 1;
    for (Column column : columns) {
      cells = column.isVolts() ? cells : Math.max(cells, column.index() + 1);
    }
    return cells;
  }
}
