package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * The common layout: one line of headings, times or none, and a column for each channel. Saleae,
 * Kingst, sigrok, DSView, WaveForms, USBee and Tektronix write it.
 */
final class AnalyserColumns {

  private final CsvPreamble preamble;
  private final CsvComments comments;
  private final Lines lines;
  private final Cells cells;
  private final List<String> headings;
  private final int timeColumn;
  private final String timeHeading;
  private final ColumnSurvey survey;

  private AnalyserColumns(CsvPreamble preamble, Lines lines, Cells cells) {
    this.preamble = preamble;
    this.lines = lines;
    this.cells = cells;
    comments = preamble.comments();
    headings = preamble.headings().isEmpty() ? comments.names() : preamble.headings();
    if (preamble.timeColumn() == CsvPreamble.NO_COLUMN && headings.size() != cells.count()) {
      throw unlabelled();
    }
    survey = new ColumnSurvey(lines, cells, headings.size(), preamble.timeColumn());
    timeColumn = findTimeColumn();
    timeHeading = isTimed() ? Heading.letters(headings.get(timeColumn)) : "";
  }

  /**
   * A bare "Time" that is not the first heading could be a channel, unless it has decimals or
   * units.
   */
  private int findTimeColumn() {
    int found = preamble.timeColumn();
    for (int index = 0; index < headings.size() && found == CsvPreamble.NO_COLUMN; index++) {
      if (Heading.letters(headings.get(index)).equals(CsvTimes.TIME)
          && (survey.hasDecimals(index) || PrintedTimes.hasUnit(cells, index))) {
        found = index;
      }
    }
    return found;
  }

  static CsvLayout of(CsvPreamble preamble, Lines lines, Cells cells, long resolutionPs) {
    return new AnalyserColumns(preamble, lines, cells).layout(resolutionPs);
  }

  private CsvLayout layout(long resolutionPs) {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < headings.size(); index++) {
      if (isChannel(index)) {
        columns.add(column(index, columns.size()));
      }
    }
    // Numbers in the first column are times that lack their heading, unless sigrok says otherwise.
    if (columns.isEmpty()
        || (!isTimed()
            && cells.level(0) == Cells.NOT_A_LEVEL
            && !comments.areSigroks()
            && Heading.parse(headings.get(0)).unit().isEmpty())) {
      throw unlabelled();
    }
    String warning = "";
    if (comments.garblesAnalog() && mixesKinds(columns)) {
      // An analog input with its default name was most likely left on by accident.
      columns.removeIf(column -> column.isVolts() && column.name().matches("A[0-9]+"));
      warning =
          "libsigrok 0.5 writes wrong values in analog columns that stand beside logic ones. Give"
              + " the session (.sr) instead";
    }
    return new CsvLayout(columns, headings.size(), times(resolutionPs), comments.hertz(), warning);
  }

  private static boolean mixesKinds(List<Column> columns) {
    int volts = 0;
    for (Column column : columns) {
      volts += column.isVolts() ? 1 : 0;
    }
    return volts > 0 && volts < columns.size();
  }

  private boolean isTimed() {
    return timeColumn != CsvPreamble.NO_COLUMN;
  }

  private boolean isChannel(int index) {
    // WaveForms, with its bare "Time", has a column of text for each decoder.
    boolean decoded = timeHeading.equals(CsvTimes.TIME) && survey.holdsText(index);
    // Saleae's oscilloscope export has the time since the trigger before that since the start.
    boolean sinceTrigger = index < timeColumn && headings.get(index).equals("Trigger [s]");
    return index != timeColumn && !headings.get(index).isEmpty() && !decoded && !sinceTrigger;
  }

  private Column column(int index, int id) {
    String text = headings.get(index);
    Heading heading = Heading.parse(text);
    // By default sigrok heads a column "logic" or with its unit, and names it in a comment.
    boolean unitAlone = comments.areSigroks() && Heading.voltsPer(Heading.letters(text)) > 0;
    if (unitAlone || text.equalsIgnoreCase("logic")) {
      String name = id < comments.names().size() ? comments.names().get(id) : text + index;
      heading = new Heading(name, unitAlone ? Heading.letters(text) : "");
    } else if (preamble.setting(CsvPreamble.VERTICAL_UNITS).size() == headings.size()) {
      heading =
          new Heading(
              heading.name(),
              Heading.letters(preamble.setting(CsvPreamble.VERTICAL_UNITS).get(index)));
    }
    if (Heading.voltsPer(heading.unit()) > 0) {
      return Column.volts(index, heading.name(), Heading.voltsPer(heading.unit()));
    }
    return heading.unit().isEmpty() && survey.holdsVolts(index)
        ? Column.volts(index, heading.name(), 1)
        : Column.level(index, heading.name());
  }

  private CsvTimes times(long resolutionPs) {
    if (!isTimed() || CsvTimes.isSampleNumber(timeHeading)) {
      SampleClock clock = SampleClock.of(comments.hertz(), resolutionPs, lines.source);
      return new CountedTimes(lines, cells, timeColumn, clock);
    }
    int power = CsvTimes.power(headings.get(timeColumn));
    if (power != UnitSuffixes.UNKNOWN) {
      return new PrintedTimes(lines, cells, timeColumn, power);
    }
    if (comments.areSigroks() && comments.hertz() > 0) {
      return new SigrokTimes(lines, cells, timeColumn, comments.hertz());
    }
    if (PrintedTimes.hasUnit(cells, timeColumn)) {
      return new PrintedTimes(lines, cells, timeColumn, UnitSuffixes.UNKNOWN);
    }
    if (timeHeading.equals(CsvTimes.X_AXIS)
        || CsvTimes.isSeconds(timeHeading)
        || (timeHeading.equals(CsvTimes.TIME) && survey.hasDecimals(timeColumn))) {
      return new PrintedTimes(lines, cells, timeColumn, CsvTimes.SECOND_POWER);
    }
    throw lines.source.error(
        "the column "
            + Text.quoted(headings.get(timeColumn))
            + " has no unit. Add one, as in \"Time [s]\" or \"Time [ns]\"");
  }

  private InputException unlabelled() {
    return lines.error("the columns need headings, as in \"Time [s],SCL,SDA\"");
  }
}
