package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import lcdsim.io.Lines;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * The oscilloscopes' exports that have a line of units, or a start and an increment in place of
 * times: those of Keysight, Siglent, Rigol and PicoScope.
 */
final class ScopeColumns {

  // Rigol has the headings "Start" and "Increment" with the values beneath, or "t0 = -1e-5".
  private static final List<String> START = List.of("start", "t0");
  private static final List<String> INCREMENT = List.of("increment", "tinc");

  private ScopeColumns() {}

  static boolean statesIncrement(List<String> headings) {
    return headings.size() > 2 && find(headings, START) >= 0 && find(headings, INCREMENT) >= 0;
  }

  static CsvLayout of(CsvPreamble preamble, Lines lines, Cells cells) {
    List<String> headings = preamble.headings();
    List<String> units = preamble.units();
    int count = Math.max(headings.size(), units.size());
    // Siglent names the channels in the last of its settings, if it writes those.
    boolean named = headings.size() >= units.size();
    List<Column> columns = new ArrayList<>();
    CsvTimes times = null;
    for (int index = 0; index < count; index++) {
      int power = UnitSuffixes.picosecondPower(unit(units, index));
      if (power == UnitSuffixes.UNKNOWN) {
        String name = named ? headings.get(index) : "CH" + (columns.size() + 1);
        columns.add(column(index, name, unit(units, index)));
      } else if (times == null) {
        times = new PrintedTimes(lines, cells, index, power);
      } else {
        throw lines.source.error(CsvPreamble.SEVERAL_TIMES);
      }
    }
    return new CsvLayout(columns, count, Objects.requireNonNull(times));
  }

  /** The layout for headings of which {@link #statesIncrement} holds. */
  static CsvLayout ofStepped(CsvPreamble preamble, Lines lines, Cells cells) {
    List<String> headings = preamble.headings();
    int start = find(headings, START);
    int increment = find(headings, INCREMENT);
    int timeColumn = CsvPreamble.NO_COLUMN;
    int count = 0;
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < headings.size(); index++) {
      if (index == start || index == increment || headings.get(index).isEmpty()) {
        continue;
      }
      count = index + 1;
      Heading heading = Heading.parse(headings.get(index));
      String unit = preamble.units().isEmpty() ? heading.unit() : unit(preamble.units(), index);
      if (unit.equals("sequence")) {
        timeColumn = index;
      } else {
        columns.add(column(index, heading.name(), unit));
      }
    }
    return new CsvLayout(
        columns,
        count,
        new SteppedTimes(
            lines, cells, timeColumn, setting(preamble, start), setting(preamble, increment)));
  }

  private static Column column(int index, String name, String unit) {
    double volts = unit.equals("value") ? 1 : Heading.voltsPer(unit);
    return volts > 0 ? Column.volts(index, name, volts) : Column.level(index, name);
  }

  private static String unit(List<String> units, int index) {
    return index < units.size() ? Heading.letters(units.get(index)) : "";
  }

  /** The column whose heading, up to any "=", is one of those names; -1 if there is none. */
  private static int find(List<String> headings, List<String> names) {
    for (int index = 0; index < headings.size(); index++) {
      if (names.contains(headings.get(index).split("=", -1)[0].strip().toLowerCase(Locale.ROOT))) {
        return index;
      }
    }
    return -1;
  }

  /** The value after the "=" in that heading, or else the one beneath it. */
  private static String setting(CsvPreamble preamble, int index) {
    String heading = preamble.headings().get(index);
    return index < preamble.units().size() && !heading.contains("=")
        ? preamble.units().get(index)
        : heading.substring(heading.indexOf('=') + 1).strip();
  }
}
