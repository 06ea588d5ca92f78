package lcdsim.vcd.format.csv;

import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/** A start and an increment in seconds, for rows that are numbered or only counted. */
final class SteppedTimes extends CsvTimes {
  private static final int FEMTOSECOND_POWER = 15;

  private final long startPs;
  private final SampleClock clock;
  private long rows;

  SteppedTimes(Lines lines, Cells cells, int column, String start, String increment) {
    super(lines, cells, column);
    startPs = Decimal.scaled(start, SECOND_POWER);
    long stepFs = Decimal.scaled(increment, FEMTOSECOND_POWER);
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
