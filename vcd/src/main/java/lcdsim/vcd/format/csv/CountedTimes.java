package lcdsim.vcd.format.csv;

import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;

/** Sample numbers, as Saleae Logic 1 writes on request; or sigrok's row for every sample. */
final class CountedTimes extends CsvTimes {
  private final SampleClock clock;
  private long rows;

  CountedTimes(Lines lines, Cells cells, int column, SampleClock clock) {
    super(lines, cells, column);
    this.clock = clock;
  }

  @Override
  long read() {
    return clock.timeOf(column == CsvPreamble.NO_COLUMN ? rows++ : wholeNumber());
  }

  @Override
  boolean takesPlainNumbers() {
    return true;
  }

  @Override
  long ofPlainNumber(long digits, int decimals) {
    return decimals > 0
        ? Decimal.INVALID
        : clock.timeOf(column == CsvPreamble.NO_COLUMN ? rows++ : digits);
  }
}
