package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/** The exports that have a line of units: those of Keysight, Siglent, Rigol and PicoScope. */
final class ScopeColumns {
  private static final int FEMTOSECOND_POWER = 15;

  private ScopeColumns() {}

  /** Rigol heads two further cells, whose values stand in the line of units. */
  static boolean statesIncrement(List<String> headings) {
    return headings.size() > 2
        && Heading.letters(headings.get(headings.size() - 2)).equals("start")
        && Heading.letters(headings.get(headings.size() - 1)).equals("increment");
  }

  static CsvLayout of(CsvPreamble preamble, Lines lines, Cells cells) {
    List<String> headings = preamble.headings();
    List<String> units = preamble.units();
    boolean stepped = statesIncrement(headings);
    int count = stepped ? headings.size() - 2 : Math.max(headings.size(), units.size());
    String first = Heading.letters(units.get(0));
    int timeColumn = Heading.voltsPer(first) > 0 ? CsvPreamble.NO_COLUMN : 0;
    // Siglent names the channels in the last of its settings, if it writes those.
    boolean named = headings.size() >= units.size();
    List<Column> columns = new ArrayList<>();
    for (int index = timeColumn + 1; index < count; index++) {
      String unit = index < units.size() ? Heading.letters(units.get(index)) : "";
      double volts = unit.equals("value") ? 1 : Heading.voltsPer(unit);
      String name = named ? headings.get(index) : "CH" + index;
      columns.add(volts > 0 ? Column.volts(index, name, volts) : Column.level(index, name));
    }
    if (stepped && units.size() == headings.size()) {
      return new CsvLayout(columns, count, new SteppedTimes(lines, cells, timeColumn, units));
    }
    int power = UnitSuffixes.picosecondPower(first);
    if (power == UnitSuffixes.UNKNOWN) {
      throw lines.source.error(Text.quoted(units.get(0)) + " is not a unit of time");
    }
    return new CsvLayout(columns, count, new PrintedTimes(lines, cells, 0, power));
  }

  /** A start and an increment in seconds, for rows that are numbered or only counted. */
  private static final class SteppedTimes extends CsvTimes {
    private final long startPs;
    private final SampleClock clock;
    private long rows;

    SteppedTimes(Lines lines, Cells cells, int column, List<String> units) {
      super(lines, cells, column);
      startPs = Decimal.scaled(units.get(units.size() - 2), 12);
      long stepFs = Decimal.scaled(units.get(units.size() - 1), FEMTOSECOND_POWER);
      if (startPs == Decimal.INVALID
          || Math.abs(startPs) > UnitSuffixes.MAX_TIME_PS
          || stepFs < 1000) {
        throw lines.source.error("Start and Increment must be seconds, and the latter positive");
      }
      clock = new SampleClock(stepFs, 1000);
    }

    @Override
    long read() {
      long elapsed = clock.timeOf(column == CsvPreamble.NO_COLUMN ? rows++ : wholeNumber());
      return elapsed == Decimal.INVALID ? elapsed : startPs + elapsed;
    }

    @Override
    long periodPs() {
      return (clock.ps() + clock.samples() - 1) / clock.samples();
    }
  }
}
