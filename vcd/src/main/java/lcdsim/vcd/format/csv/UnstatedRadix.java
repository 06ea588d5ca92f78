package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Lines;

/**
 * Finds the radix of each vector in a CSV file from an older Vivado, which does not state it.
 * Vivado pads binary, octal and hexadecimal to the probe's width, and never pads decimal, so the
 * cells usually rule out all radixes but one.
 */
final class UnstatedRadix {
  private static final int[] RADIXES = {16, 10, 8, 2};

  private final Column column;

  /** Bit r is set while every cell so far could be in radix r. */
  private int possible = 1 << 16 | 1 << 10 | 1 << 8 | 1 << 2;

  private boolean singleDigits = true;

  private UnstatedRadix(Column column) {
    this.column = column;
  }

  /** The columns with their radixes. Looks ahead from the current row, which it leaves current. */
  static List<Column> infer(List<Column> columns, Lines lines, Cells cells) {
    List<UnstatedRadix> probes = columns.stream().map(UnstatedRadix::new).toList();
    lines.mark();
    do {
      cells.split();
      for (UnstatedRadix probe : probes) {
        if (probe.column.width() > 1
            && !cells.isEmpty(probe.column.index())
            && !lines.isUnterminated()) {
          probe.take(cells.text(probe.column.index()));
        }
      }
    } while (lines.bytesSinceMark() < ColumnSurvey.MAX_BYTES && lines.next());
    lines.rewind();
    cells.split();
    List<Column> inferred = new ArrayList<>();
    for (UnstatedRadix probe : probes) {
      Column old = probe.column;
      inferred.add(
          new Column(old.index(), old.name(), old.width(), probe.radix(), old.ascending(), 0));
    }
    return inferred;
  }

  private void take(String cell) {
    singleDigits &= cell.length() == 1;
    for (int radix : RADIXES) {
      if (!couldBeIn(radix, cell)) {
        possible &= ~(1 << radix);
      }
    }
  }

  private boolean couldBeIn(int radix, String cell) {
    for (int at = radix == 10 && cell.startsWith("-") ? 1 : 0; at < cell.length(); at++) {
      if (Character.digit(cell.charAt(at), radix) < 0) {
        return false;
      }
    }
    if (radix == 10) {
      int maxDigits = (int) (column.width() * Math.log10(2)) + 1;
      return cell.equals("0")
          || (!cell.startsWith("0") && cell.replace("-", "").length() <= maxDigits);
    }
    int digitBits = Integer.numberOfTrailingZeros(radix);
    return cell.length() == (column.width() + digitBits - 1) / digitBits;
  }

  /** 0 if the cells leave it open. A single digit has the same value in any radix. */
  private int radix() {
    boolean decided = Integer.bitCount(possible) == 1 || (singleDigits && possible != 0);
    return decided ? Integer.numberOfTrailingZeros(Integer.highestOneBit(possible)) : 0;
  }
}
