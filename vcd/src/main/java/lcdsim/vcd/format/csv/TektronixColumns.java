package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Lines;

/**
 * The layout of Tektronix's TDS and TBS oscilloscopes, which has no headings. Each channel has a
 * block of columns: a setting's name, value and unit, then the time and the volts. The settings
 * stand beside the first samples.
 */
final class TektronixColumns {
  private static final String FIRST_SETTING = "Record Length";
  private static final int TIME = 3;
  private static final int VOLTS = 4;
  private static final int SETTING_ROWS = 20;

  private TektronixColumns() {}

  static boolean isFirstRow(Cells cells) {
    return cells.count() > VOLTS
        && cells.text(0).equalsIgnoreCase(FIRST_SETTING)
        && (cells.isEmpty(2) || cells.number(2) == null)
        && cells.number(TIME) != null
        && cells.number(VOLTS) != null;
  }

  static CsvLayout of(Lines lines, Cells cells) {
    List<Column> columns = new ArrayList<>();
    for (int block = 0; block + VOLTS < cells.count(); block++) {
      if (cells.text(block).equalsIgnoreCase(FIRST_SETTING)) {
        for (String setting : List.of(FIRST_SETTING, "Sample Interval")) {
          if (!setting(lines, cells, block, setting, "")
                  .equals(setting(lines, cells, 0, setting, ""))
              || !cells.text(block + TIME).equals(cells.text(TIME))) {
            throw lines.error("the channels differ in their times. Save them from one acquisition");
          }
        }
        String name = setting(lines, cells, block, "Source", "CH" + (columns.size() + 1));
        String unit = setting(lines, cells, block, "Vertical Units", "V");
        double volts = Heading.voltsPerOrRefuse(name, unit, lines.source);
        columns.add(Column.volts(block + VOLTS, name, volts));
      }
    }
    return new CsvLayout(
        columns, cells.count(), new PrintedTimes(lines, cells, TIME, CsvTimes.SECOND_POWER));
  }

  /** Looks ahead for a setting's value in the block that begins at that column. */
  private static String setting(Lines lines, Cells cells, int block, String name, String absent) {
    String value = absent;
    int rows = 0;
    lines.mark();
    do {
      cells.split();
      if (!cells.isEmpty(block + 1) && cells.text(block).equalsIgnoreCase(name)) {
        value = cells.text(block + 1);
      }
    } while (++rows < SETTING_ROWS && lines.next());
    lines.rewind();
    cells.split();
    return value;
  }
}
