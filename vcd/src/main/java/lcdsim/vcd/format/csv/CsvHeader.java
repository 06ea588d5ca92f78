package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** What precedes a CSV file's first row of levels: comments, titles and the column headings. */
final class CsvHeader {
  static final int NO_COLUMN = -1;

  private static final int MAX_LINES = 1000;

  /** Headings of the protocol analysers' exports in Saleae Logic 1 and 2, and Kingst. */
  private static final Set<String> DECODED =
      Set.of("analyzername", "decodedprotocolresult", "packetid", "parityerror", "starttime");

  private final Lines lines;
  private final Cells cells;
  private List<String> headings = List.of();
  private List<String> commentedNames = List.of();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private int timeColumn = NO_COLUMN;
  private long hertz;
  private boolean sigrok;

  /** Reads up to the first row of levels, and leaves that as the current line. */
  CsvHeader(Lines lines, Cells cells) {
    this.lines = lines;
    this.cells = cells;
    do {
      if (!lines.next() || lines.line > MAX_LINES) {
        throw timeColumn == NO_COLUMN
            ? lines.source.error("is not a VCD, an FST, a sigrok session or a CSV file of levels")
            : lines.source.error("has column headings but no rows");
      }
    } while (!readLine());
    nameColumns();
  }

  List<String> names() {
    return names;
  }

  /** Where each of {@link #names} is in a row. */
  List<Integer> columns() {
    return columns;
  }

  int columnCount() {
    return headings.size();
  }

  int timeColumn() {
    return timeColumn;
  }

  String timeHeading() {
    return headings.get(timeColumn);
  }

  /** The stated sample rate, or 0. */
  long hertz() {
    return hertz;
  }

  boolean isFromSigrok() {
    return sigrok;
  }

  /** True if the line is the first row of levels. */
  private boolean readLine() {
    if (timeColumn != NO_COLUMN) {
      cells.split();
      return cells.count() > 0;
    }
    if (readComment()) {
      return false;
    }
    cells.detectAndSplit();
    if (isRow()) {
      return true;
    }
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      texts.add(cells.text(cell));
    }
    if (!texts.isEmpty()) {
      headings = texts; // Of several lines of text, the last; the others are titles.
      findTimeColumn();
    }
    return false;
  }

  /**
   * Levels, perhaps after a time. The headings of sigrok's channels 0, 1, 2... are not all that.
   */
  private boolean isRow() {
    for (int cell = 1; cell < cells.count(); cell++) {
      if (cells.level(cell) == Cells.NOT_A_LEVEL) {
        return false;
      }
    }
    return cells.count() > 0
        && (cells.level(0) != Cells.NOT_A_LEVEL
            || (cells.count() > 1
                && new Decimal().parse(lines.bytes, cells.start(0), cells.end(0))));
  }

  /** Takes the ";" comments of sigrok and DSView, also as a spreadsheet saves them again. */
  private boolean readComment() {
    String text = lines.text().replace("\"", "").strip();
    if (!text.startsWith("; ") && !text.startsWith("META ")) {
      return false;
    }
    int colon = text.indexOf(':');
    String key = letters(colon < 0 ? text : text.substring(0, colon));
    List<String> values = new ArrayList<>();
    for (String value :
        text.substring(colon + 1).replace(';', ',').replace('\t', ',').split(",", -1)) {
      if (!value.isBlank()) {
        values.add(value.strip());
      }
    }
    if (key.endsWith("samplerate") && colon >= 0) {
      String rate = String.join(",", values);
      hertz = UnitSuffixes.hertz(rate);
      if (hertz < 0) {
        throw lines.error(Text.quoted(rate) + " is not a sample rate");
      }
    } else if (key.equals("channels") && colon >= 0) {
      commentedNames = values;
    }
    sigrok |= key.endsWith("generatedbylibsigrok"); // DSView's fork is "libsigrok4DSL".
    return true;
  }

  private void findTimeColumn() {
    for (int column = 0; column < headings.size() && headings.size() > 1; column++) {
      String heading = letters(headings.get(column));
      if (DECODED.contains(heading)) {
        throw lines.error(
            "this is an export of decoded results, which holds no levels. Export the digital"
                + " channels instead (Saleae Logic 2: File > Export Raw Data, as CSV)");
      }
      if (timeColumn == NO_COLUMN && CsvTimes.isHeading(heading, column == 0, sigrok)) {
        timeColumn = column;
      } else if (timeColumn != NO_COLUMN && heading.equals(letters(timeHeading()))) {
        throw lines.error("there are several time columns. Export all channels with one");
      }
    }
  }

  private void nameColumns() {
    if (headings.isEmpty()) {
      headings = commentedNames;
    }
    if (timeColumn == NO_COLUMN && headings.size() != cells.count()) {
      throw unlabelled();
    }
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      if (column != timeColumn && !heading.isEmpty()) {
        // By default sigrok heads each column "logic", and names the channels in a comment.
        boolean unnamed = heading.equalsIgnoreCase("logic");
        boolean commented = unnamed && names.size() < commentedNames.size();
        names.add(
            commented ? commentedNames.get(names.size()) : unnamed ? "logic" + column : heading);
        columns.add(column);
      }
    }
    if (names.isEmpty() || (timeColumn == NO_COLUMN && cells.level(0) == Cells.NOT_A_LEVEL)) {
      throw unlabelled();
    }
  }

  private InputException unlabelled() {
    return lines.error("the columns need headings, as in \"Time [s],SCL,SDA\"");
  }

  /** The letters alone, in lower case: tools and people space and bracket headings in every way. */
  static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        letters.append(text.charAt(i));
      }
    }
    return letters.toString().toLowerCase(Locale.ROOT);
  }
}
