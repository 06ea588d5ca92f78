package lcdsim.vcd.format.csv;

import lcdsim.io.Lines;
import lcdsim.vcd.format.SampleClock;

/**
 * sigrok's optional times count in the largest of s, ms, µs, ns and ps that a sample fills.
 * libsigrok 0.5.2 adds up the period rounded down, from the first row on, so 24 MHz reads 41, 82,
 * 123 ns and drifts. Later versions start at 0 and round each time down.
 */
final class SigrokTimes extends CsvTimes {
  private final long hertz;
  private final SampleClock clock;
  private long unitsPerSecond = 1;
  private boolean started;
  private boolean drifts;

  SigrokTimes(Lines lines, Cells cells, int column, long hertz) {
    super(lines, cells, column);
    this.hertz = hertz;
    clock = SampleClock.ofHertz(hertz);
    while (unitsPerSecond < hertz) {
      unitsPerSecond *= 1000;
    }
  }

  @Override
  long read() {
    long printed = wholeNumber();
    drifts |= !started && printed != 0;
    started = true;
    if (!drifts) {
      return clock.timeOf(Math.round((printed + 0.499) * hertz / unitsPerSecond));
    }
    long step = unitsPerSecond / hertz;
    if (printed % step != 0) {
      throw error("is not a multiple of " + step + ", as sigrok's are at this sample rate");
    }
    return clock.timeOf(printed / step - 1);
  }
}
