package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;

/**
 * The layout of GW Instek's oscilloscopes. Each channel has two columns, which hold the names and
 * values of its settings down to a line "Waveform Data". Beneath that, a "detail" file has times
 * and volts. A "fast" file has only the converter's counts, in the first of the two columns.
 */
final class InstekColumns {
  private static final String MEMORY_LENGTH = "memorylength";
  private static final String SOURCE = "source";
  private static final String SCALE = "verticalscale";
  private static final String PERIOD = "samplingperiod";
  private static final String DATA = "waveformdata";

  static final Set<String> SETTINGS = Set.of(MEMORY_LENGTH, SOURCE, SCALE, PERIOD, DATA);

  private static final int COUNTS_PER_DIVISION = 25;

  private InstekColumns() {}

  static boolean hasBegun(CsvPreamble preamble) {
    return !preamble.setting(MEMORY_LENGTH).isEmpty() && !preamble.setting(SOURCE).isEmpty();
  }

  static boolean rowsFollow(CsvPreamble preamble) {
    return hasBegun(preamble) && !preamble.setting(DATA).isEmpty();
  }

  static CsvLayout of(CsvPreamble preamble, Lines lines, Cells cells) {
    boolean detail = !cells.isEmpty(1);
    List<String> sources = preamble.setting(SOURCE);
    List<Column> columns = new ArrayList<>();
    int cellCount = 0;
    for (int block = 0; block + 1 < sources.size(); block++) {
      if (Heading.letters(sources.get(block)).equals(SOURCE)) {
        String name = sources.get(block + 1);
        String unit = value(preamble, CsvPreamble.VERTICAL_UNITS, block);
        double volts = Heading.voltsPerOrRefuse(name, unit, lines.source);
        if (!detail) {
          volts *= voltsPerCount(value(preamble, SCALE, block), lines);
        }
        columns.add(Column.volts(detail ? block + 1 : block, name, volts));
        cellCount = detail ? block + 2 : block + 1;
      }
    }
    CsvTimes times =
        detail
            ? new PrintedTimes(lines, cells, 0, CsvTimes.SECOND_POWER)
            : new SteppedTimes(
                lines, cells, CsvPreamble.NO_COLUMN, "0", value(preamble, PERIOD, 0));
    return new CsvLayout(columns, cellCount, times);
  }

  private static double voltsPerCount(String scale, Lines lines) {
    long nanovolts = Decimal.scaled(scale, 9);
    if (nanovolts <= 0) {
      throw lines.source.error(
          "the Vertical Scale " + Text.quoted(scale) + " is not a number of volts");
    }
    return nanovolts / 1e9 / COUNTS_PER_DIVISION;
  }

  private static String value(CsvPreamble preamble, String name, int block) {
    List<String> setting = preamble.setting(name);
    return block + 1 < setting.size() ? setting.get(block + 1) : "";
  }
}
