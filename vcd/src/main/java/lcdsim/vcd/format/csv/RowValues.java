package lcdsim.vcd.format.csv;

import java.util.BitSet;
import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;

/** Reads the channels' values from the cells of the current row. */
final class RowValues {
  private final Lines lines;
  private final Cells cells;
  private final BitSet tolerated = new BitSet();

  RowValues(Lines lines, Cells cells) {
    this.lines = lines;
    this.cells = cells;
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
    long max = negative ? (mask >>> 1) + 1 : mask;
    boolean sound = start + (negative ? 1 : 0) < end;
    long bits = 0;
    for (int at = start + (negative ? 1 : 0); at < end && sound; at++) {
      int digit = Character.digit(lines.bytes[at], column.radix());
      sound =
          digit >= 0
              && Long.compareUnsigned(digit, max) <= 0
              && Long.compareUnsigned(bits, Long.divideUnsigned(max - digit, column.radix())) <= 0;
      bits = bits * column.radix() + digit;
    }
    if (!sound) {
      throw badCell(
          column, "is no number of " + column.width() + " bits in base " + column.radix());
    }
    return (negative ? -bits : bits) & mask;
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
