package lcdsim.vcd.format.csv;

import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;

/** What the first rows show each column to hold, for files whose headings do not say. */
final class ColumnSurvey {
  /** Enough where all cells are 0, 1 or X. */
  private static final int PLAIN_ROWS = 256;

  /** A line in volts may rest at "0.0" for long. */
  static final int MAX_BYTES = 4 << 20;

  private final int[] ones;
  private final int[] zeros;
  private final int[] fractions;
  private final int[] texts;

  /** Looks ahead from the current row, which it leaves current. */
  ColumnSurvey(Lines lines, Cells cells, int columns, int timeColumn) {
    ones = new int[columns];
    zeros = new int[columns];
    fractions = new int[columns];
    texts = new int[columns];
    lines.mark();
    boolean plain = true;
    int rows = 0;
    do {
      cells.split();
      for (int cell = 0; cell < Math.min(columns, cells.count()); cell++) {
        plain &= cell == timeColumn || cells.end(cell) - cells.start(cell) == 1;
        count(cells, cell);
      }
    } while ((!plain || ++rows < PLAIN_ROWS) && lines.bytesSinceMark() < MAX_BYTES && lines.next());
    lines.rewind();
    cells.split();
  }

  /** Whether any cell has decimals or an exponent. */
  boolean hasDecimals(int column) {
    return fractions[column] > 0;
  }

  /** A mistyped cell among levels must not turn them all into volts. */
  boolean holdsVolts(int column) {
    return 10L * fractions[column] > ones[column] && fractions[column] > texts[column];
  }

  boolean holdsText(int column) {
    return texts[column] > zeros[column] + ones[column] + fractions[column];
  }

  private void count(Cells cells, int cell) {
    int level = cells.level(cell);
    if (level == 0) {
      zeros[cell]++;
    } else if (level == 1) {
      ones[cell]++;
    } else if (level == Cells.NOT_A_LEVEL && !cells.isEmpty(cell)) {
      Decimal number = cells.number(cell);
      if (number == null) {
        texts[cell]++;
      } else if (number.mark() != 0 || number.exponent() < 0) {
        fractions[cell]++;
      }
    }
  }
}
