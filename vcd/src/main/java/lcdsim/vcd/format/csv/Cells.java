package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.InputLimits;
import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import org.jspecify.annotations.Nullable;

/** The cells of the current CSV line, in place, without their quotes and padding. */
final class Cells {
  static final int NOT_A_LEVEL = -1;
  static final int UNKNOWN_LEVEL = 3;

  private final Lines lines;
  private final int[] starts = new int[InputLimits.MAX_COLUMNS];
  private final int[] ends = new int[InputLimits.MAX_COLUMNS];
  private final Decimal number = new Decimal();
  private byte delimiter = ',';
  private int count;
  private int countWithEmpty;

  Cells(Lines lines) {
    this.lines = lines;
  }

  /** Splits at whichever of tab, semicolon and comma suits the line, and keeps to that one. */
  void detectAndSplit() {
    // The comma comes last: beside either of the others it is a decimal mark, or part of a name.
    for (char candidate : new char[] {'\t', ';', ','}) {
      delimiter = (byte) candidate;
      split();
      if (count > 1) {
        return;
      }
    }
  }

  void split() {
    byte[] bytes = lines.bytes;
    int lineEnd = lines.end;
    count = 0;
    countWithEmpty = 1;
    for (int at = lines.start, cell = 0; at < lineEnd; at++, cell++) {
      while (isPadding(bytes[at])) { // Saleae Logic 1 and Kingst put a space after each comma.
        at++;
      }
      int start = at;
      while (at < lineEnd && bytes[at] != delimiter) {
        // After a comma too, so that a quoted semicolon is not detected as the delimiter.
        boolean opensQuote = bytes[at] == '"' && (at == start || bytes[at - 1] == ',');
        at = opensQuote ? Math.min(closingQuote(at) + 1, lineEnd) : at + 1;
      }
      if (at > start) {
        store(cell, start, at);
      }
      countWithEmpty += at < lineEnd ? 1 : 0;
    }
  }

  private int closingQuote(int opening) {
    byte[] bytes = lines.bytes;
    int at = opening + 1;
    while (at < lines.end && (bytes[at] != '"' || bytes[at + 1] == '"')) {
      at += bytes[at] == '"' ? 2 : 1;
    }
    return at;
  }

  /** Empty cells count only before a full one: spreadsheets pad their rows with them. */
  private void store(int cell, int from, int to) {
    byte[] bytes = lines.bytes;
    int start = from;
    int end = to;
    while (start < end && (bytes[start] == '"' || isPadding(bytes[start]))) {
      start++;
    }
    while (start < end && (bytes[end - 1] == '"' || isPadding(bytes[end - 1]))) {
      end--;
    }
    if (start == end) {
      return;
    }
    if (cell >= starts.length) {
      throw lines.error("more than " + InputLimits.MAX_COLUMNS + " columns");
    }
    for (; count < cell; count++) {
      starts[count] = start;
      ends[count] = start;
    }
    starts[count] = start;
    ends[count++] = end;
  }

  private boolean isPadding(byte b) {
    return b == ' ' || (b == '\t' && delimiter != '\t');
  }

  /** Up to the last cell that is not empty; 0 for a blank row. */
  int count() {
    return count;
  }

  /** One more than the row has delimiters. */
  int countWithEmpty() {
    return countWithEmpty;
  }

  boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  /** The cell's number, which the next call replaces; null if it holds none. */
  @Nullable Decimal number(int cell) {
    return number.parse(lines.bytes, starts[cell], ends[cell]) ? number : null;
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < count; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  char delimiter() {
    return (char) delimiter;
  }

  int start(int cell) {
    return starts[cell];
  }

  int end(int cell) {
    return ends[cell];
  }

  String text(int cell) {
    return lines.text(starts[cell], ends[cell]).replace("\"\"", "\"");
  }

  /** 0, 1, {@link #UNKNOWN_LEVEL} or {@link #NOT_A_LEVEL}. */
  int level(int cell) {
    if (ends[cell] - starts[cell] != 1) {
      return spelledOutLevel(cell);
    }
    return switch (lines.bytes[starts[cell]]) {
      case '0' -> 0;
      case '1' -> 1;
      case 'X', 'x' -> UNKNOWN_LEVEL; // Saleae Logic 2, where it has no data.
      default -> NOT_A_LEVEL;
    };
  }

  /** pandas and spreadsheets save 1 again as 1.0. */
  private int spelledOutLevel(int cell) {
    double value = number.parse(lines.bytes, starts[cell], ends[cell]) ? number.toDouble() : -1;
    return (value == 0 || value == 1) && number.exponent() == -1 ? (int) value : NOT_A_LEVEL;
  }
}
