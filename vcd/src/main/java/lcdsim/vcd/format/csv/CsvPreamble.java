package lcdsim.vcd.format.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** What precedes a CSV file's first row: comments, titles, settings, headings and their units. */
final class CsvPreamble {
  static final int NO_COLUMN = -1;

  private static final int MAX_LINES = 1000;

  /** Headings of the protocol analysers' exports in Saleae Logic 1 and 2, and Kingst. */
  private static final Set<String> DECODED =
      Set.of("analyzername", "decodedprotocolresult", "packetid", "parityerror", "starttime");

  private final Lines lines;
  private final Cells cells;
  private final CsvComments comments = new CsvComments();
  private final Set<String> groups = new HashSet<>();
  private List<String> headings = List.of();
  private List<String> units = List.of();
  private List<String> verticalUnits = List.of();
  private int timeColumn = NO_COLUMN;

  /** Reads up to the first row, and leaves that as the current line. */
  CsvPreamble(Lines lines, Cells cells) {
    this.lines = lines;
    this.cells = cells;
    do {
      if (!lines.next() || lines.line > MAX_LINES) {
        throw timeColumn == NO_COLUMN
            ? lines.source.error("is not a VCD, an FST, a sigrok session or a CSV file of levels")
            : lines.source.error("has column headings but no rows");
      }
    } while (!readLine());
  }

  CsvComments comments() {
    return comments;
  }

  /** Of several lines of text, the last that is not one of units. The others are titles. */
  List<String> headings() {
    return headings;
  }

  /** The line beneath the headings that gives each column's unit or radix, if there is one. */
  List<String> units() {
    return units;
  }

  /** What Tektronix states for each column among its settings, if anything. */
  List<String> verticalUnits() {
    return verticalUnits;
  }

  /** Whether SignalTap lists that column as a group of others. */
  boolean isGroup(String heading) {
    return groups.contains(heading);
  }

  /** The column whose heading alone shows that it holds the times, or {@link #NO_COLUMN}. */
  int timeColumn() {
    return timeColumn;
  }

  /** True if the line is the first row. */
  private boolean readLine() {
    boolean complete = timeColumn != NO_COLUMN || !units.isEmpty();
    if (complete) {
      cells.split();
    } else if (comments.read(lines)) {
      return false;
    } else {
      cells.detectAndSplit();
    }
    if (cells.count() == 0) {
      return false;
    }
    List<String> texts = cells.texts();
    if (units.isEmpty() && areUnits(texts)) {
      units = texts;
      return false;
    }
    if (complete || isRow()) {
      return true;
    }
    readSettings(texts);
    headings = texts;
    findTimeColumn();
    return false;
  }

  /** Such as "Radix - UNSIGNED,HEX", "second,Volt", "(us),(mV)" or "Volt,Volt,-4e-3,2e-5". */
  private boolean areUnits(List<String> texts) {
    String first = Heading.letters(texts.get(0));
    if (first.startsWith("radix")) {
      return true;
    }
    String second = texts.size() > 1 ? Heading.letters(texts.get(1)) : "";
    boolean timed = UnitSuffixes.picosecondPower(first) != UnitSuffixes.UNKNOWN;
    if (timed || first.equals("sequence")) {
      return (Heading.voltsPer(second) > 0 && !second.equals("vdc")) || second.equals("value");
    }
    return Heading.voltsPer(first) > 0 && ScopeColumns.statesIncrement(headings);
  }

  /** Levels, perhaps after a time; or numbers beneath as many headings. */
  private boolean isRow() {
    boolean levels = cells.count() > 1 || cells.level(0) != Cells.NOT_A_LEVEL;
    boolean fractions = false;
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.level(cell) == Cells.NOT_A_LEVEL) {
        Decimal number = cells.number(cell);
        if (number == null) {
          return false;
        }
        levels &= cell == 0;
        fractions |= number.mark() != 0 && cells.count() > 1;
      }
    }
    // Whole numbers alone may be the headings of sigrok's channels 0, 1, 2 and so on.
    return levels || fractions || (cells.count() > 1 && cells.count() == headings.size());
  }

  private void readSettings(List<String> texts) {
    String first = texts.get(0);
    if (Heading.letters(first).equals("verticalunits")) {
      verticalUnits = texts;
    } else if (first.endsWith(" =") && first.length() < 1000) {
      groups.add(first.substring(0, first.length() - " =".length()));
    } else if (first.equals("Record Length") && texts.size() > 4 && texts.get(2).isEmpty()) {
      throw lines.error(
          "this is Tektronix's CSV of single channels, with the settings beside the samples, which"
              + " lcdsim does not read. Keep one time column, headed \"Time [s]\", and a column"
              + " for each channel, headed as in \"CH1 [V]\"");
    }
  }

  private void findTimeColumn() {
    for (int column = 0; column < headings.size() && headings.size() > 1; column++) {
      String heading = Heading.letters(headings.get(column));
      if (DECODED.contains(heading)) {
        throw lines.error(
            "this is an export of decoded results, which holds no levels. Export the digital"
                + " channels instead (Saleae Logic 2: File > Export Raw Data, as CSV)");
      }
      if (timeColumn == NO_COLUMN
          && (CsvTimes.isHeading(heading, column == 0, comments.areSigroks())
              || FpgaColumns.areVivados(this)
              || FpgaColumns.areSignalTaps(this))) {
        timeColumn = column;
      } else if (timeColumn != NO_COLUMN
          && heading.equals(Heading.letters(headings.get(timeColumn)))) {
        throw lines.error("there are several time columns. Export all channels with one");
      }
    }
  }
}
