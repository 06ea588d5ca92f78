package lcdsim.vcd.format.csv;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** What precedes a CSV file's first row: comments, titles, settings, headings and their units. */
final class CsvPreamble {
  static final int NO_COLUMN = -1;
  static final String SEVERAL_TIMES =
      "there are several time columns. Export all channels with one";

  static final String VERTICAL_UNITS = "verticalunits";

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
  private final Map<String, List<String>> settings = new HashMap<>();
  private int timeColumn = NO_COLUMN;

  /** Reads up to the first row, and leaves that as the current line. */
  CsvPreamble(Lines lines, Cells cells) {
    this.lines = lines;
    this.cells = cells;
    do {
      if (!lines.next() || lines.line > MAX_LINES) {
        throw timeColumn == NO_COLUMN
            ? lines.source.unknownFormat(
                "is not a VCD, an FST, a sigrok session or a CSV file of levels")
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

  /**
   * The cells of an oscilloscope's line of settings, by the {@linkplain Heading#letters letters} of
   * its first; none if there is no such line. Only the settings that some layout needs are kept.
   */
  List<String> setting(String name) {
    return settings.getOrDefault(name, List.of());
  }

  /** Whether SignalTap lists that column as a group of others. */
  boolean isGroup(String heading) {
    return groups.contains(heading);
  }

  /** The column whose heading alone shows that it holds the times, or {@link #NO_COLUMN}. */
  int timeColumn() {
    return timeColumn;
  }

  /** The heading of the {@link #timeColumn}; empty if there is none. */
  String timeHeading() {
    return timeColumn == NO_COLUMN ? "" : headings.get(timeColumn);
  }

  /** True if the line is the first row. */
  private boolean readLine() {
    boolean complete =
        timeColumn != NO_COLUMN || !units.isEmpty() || ScopeColumns.statesIncrement(headings);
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
    if (complete
        || isRow()
        || TektronixColumns.isFirstRow(cells)
        || InstekColumns.rowsFollow(this)) {
      return true;
    }
    readSettings(texts);
    headings = texts;
    if (!InstekColumns.hasBegun(this)) { // One of its settings is called "Time".
      findTimeColumn();
    }
    return false;
  }

  /** Such as "Radix - UNSIGNED,HEX", "second,Volt", "(us),(mV)" or "Volt,Volt,-4e-3,2e-5". */
  private boolean areUnits(List<String> texts) {
    boolean time = ScopeColumns.statesIncrement(headings);
    boolean volts = false;
    for (String text : texts) {
      String unit = Heading.letters(text);
      if (unit.startsWith("radix") && FpgaColumns.isVivados(timeHeading())) {
        return true;
      }
      // A value with its unit, such as "10 ns", belongs to a row.
      if (!text.isEmpty() && "+-.0123456789".indexOf(text.charAt(0)) < 0) {
        time |= UnitSuffixes.picosecondPower(unit) != UnitSuffixes.UNKNOWN;
        volts |= (Heading.voltsPer(unit) > 0 && !unit.equals("vdc")) || unit.equals("value");
      }
    }
    return time && volts;
  }

  /** Levels, perhaps after a time; or numbers beneath as many headings. */
  private boolean isRow() {
    boolean levels = cells.count() > 1 || cells.level(0) != Cells.NOT_A_LEVEL;
    boolean fractions = false;
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.level(cell) == Cells.NOT_A_LEVEL) {
        Decimal number = cells.number(cell);
        if (number == null && !isTimeWithUnit(cell)) {
          return false;
        }
        levels &= cell == 0 && number != null;
        fractions |= number != null && number.mark() != 0 && cells.count() > 1;
      }
    }
    // Whole numbers alone may be the headings of sigrok's channels 0, 1, 2 and so on.
    return levels || fractions || (cells.count() > 1 && cells.count() == headings.size());
  }

  private boolean isTimeWithUnit(int cell) {
    return cell < headings.size()
        && Heading.letters(headings.get(cell)).equals(CsvTimes.TIME)
        && PrintedTimes.hasUnit(cells, cell);
  }

  private void readSettings(List<String> texts) {
    String first = texts.get(0);
    String name = Heading.letters(first);
    if (name.equals(VERTICAL_UNITS) || InstekColumns.SETTINGS.contains(name)) {
      settings.put(name, texts);
    } else if (first.endsWith(" =") && first.length() < 1000) {
      groups.add(first.substring(0, first.length() - " =".length()));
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
      if (timeColumn == NO_COLUMN && isTimeHeading(column)) {
        timeColumn = column;
      } else if (timeColumn != NO_COLUMN
          && heading.equals(Heading.letters(headings.get(timeColumn)))) {
        throw lines.error(SEVERAL_TIMES);
      }
    }
  }

  private boolean isTimeHeading(int column) {
    String heading = headings.get(column);
    return CsvTimes.isHeading(heading, column == 0, comments.areSigroks())
        || FpgaColumns.isTimeHeading(heading)
        || (heading.equalsIgnoreCase(CsvTimes.X_AXIS)
            && headings.stream().anyMatch(other -> !Heading.parse(other).unit().isEmpty()));
  }
}
