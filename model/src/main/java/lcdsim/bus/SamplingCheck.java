package lcdsim.bus;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import lcdsim.Bus;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;

/**
 * Notices that a capture is sampled so coarsely that it can lose clock pulses. A pulse can fall
 * between two samples only if it is shorter than a sample, and then those that are caught are one
 * sample wide.
 */
final class SamplingCheck {
  /** One narrow pulse may be a glitch. So many more narrow than wide ones are not. */
  private static final int NARROW_PULSES_TO_BE_SURE = 3;

  /** Four samples a period catch any usual duty, and the clock may be as fast as the sampling. */
  private static final int SAMPLES_PER_PERIOD = 4;

  private final Findings findings;
  private final int clocks;
  private final int dataPins;
  private final int wordBits;
  private final boolean isI2c;
  private final long samplePs;
  private final long shortestLegalPulse;
  private final int[] narrowClocks = new int[2];
  private String message = "";
  private String hint = "";
  private int narrowData;
  private int dataChangesSinceClock;
  private boolean clockIsQuick;

  /** Whether the latest selection has had a narrow data pulse that no clock accounts for. */
  private boolean dataOutranClock;

  private int lastChanged;
  private long lastAt = TimingChecker.NEVER;
  private long clockAt = TimingChecker.NEVER;

  SamplingCheck(BusContext context) {
    Bus bus = context.pins().bus();
    findings = context.findings();
    clocks = Pins.clocksOf(bus);
    dataPins = bus.dataLines() == 0 ? Pins.SDA : Pins.dataOf(bus);
    wordBits = Pins.serialWordBits(bus);
    isI2c = bus == Bus.I2C;
    samplePs = context.timing().samplePs();
    shortestLegalPulse = shortestPulse(context.timing().limits());
  }

  void changed(long now, int levels, int changed) {
    int narrow = 2 * (now - lastAt) < 3 * samplePs ? changed & lastChanged : 0;
    lastAt = now;
    lastChanged = changed;
    if ((levels & ~changed & Pins.CS) != 0) {
      return;
    }
    dataOutranClock &= (changed & ~levels & Pins.CS) == 0;
    if ((changed & clocks) != 0) {
      clockChanged(now, (levels & changed & clocks) == 0 ? 0 : 1, (narrow & clocks) != 0);
    }
    if ((changed & dataPins) != 0) {
      dataChanged(levels, (narrow & dataPins) != 0);
    }
  }

  /**
   * A serial word is incomplete, or A0 has moved within a strobe, in that time. Lost pulses explain
   * that where it is a few samples, or where the data has outrun the clock.
   */
  void wordWentWrongIn(long duration) {
    if (samplePs > shortestLegalPulse && (duration < 2L * wordBits * samplePs || dataOutranClock)) {
      report();
    }
  }

  void reportHiddenCondition(Findings end, long at) {
    end.reportState(
        at,
        Rule.UNDERSAMPLED,
        "",
        "at " + rate() + ", a START or a STOP can fall between two samples, and bytes look shifted",
        hint());
  }

  void restart() {
    Arrays.fill(narrowClocks, 0);
    narrowData = 0;
  }

  /** Whether any narrow pulse has been seen of late. */
  boolean hasSeenNarrowPulses() {
    return (narrowClocks[0] | narrowClocks[1] | narrowData) != 0;
  }

  /** The shortest pulse that is more than one sample wide. */
  long minWidePulse() {
    return (3 * samplePs + 1) / 2;
  }

  /**
   * Instants without a narrow pulse have passed, the last of them at {@code at}, with that many
   * changes of the data since the last clock edge.
   */
  void passed(long at, int changed, long roseAt, long fellAt, int dataChanges) {
    lastAt = at;
    lastChanged = changed;
    if (Math.max(roseAt, fellAt) > clockAt) {
      clockIsQuick =
          isQuick(Math.max(roseAt, fellAt) - Math.max(clockAt, Math.min(roseAt, fellAt)));
      clockAt = Math.max(roseAt, fellAt);
      dataChangesSinceClock = 0;
    }
    dataChangesSinceClock += dataChanges;
  }

  private boolean isQuick(long phase) {
    return 2 * phase < 5 * samplePs;
  }

  private void clockChanged(long now, int level, boolean narrow) {
    clockIsQuick = isQuick(now - clockAt);
    clockAt = now;
    dataChangesSinceClock = 0;
    narrowClocks[level] = narrow ? narrowClocks[level] + 1 : Math.max(0, narrowClocks[level] - 1);
    if (narrowClocks[level] == NARROW_PULSES_TO_BE_SURE) {
      narrowClocks[level] = 0;
      report();
    }
  }

  /** A clock near the sample rate looks slow, but the data then outruns it. */
  private void dataChanged(int levels, boolean narrow) {
    boolean outruns =
        ++dataChangesSinceClock > 2 || (isI2c ? (levels & Pins.SCL) != 0 : clockIsQuick);
    dataOutranClock |= narrow && outruns;
    narrowData = narrow && outruns ? narrowData + 4 : Math.max(0, narrowData - 1);
    if (narrowData > 4) {
      narrowData = 0;
      report();
    }
  }

  private void report() {
    if (hint.isEmpty()) {
      hint = hint();
      message =
          "at "
              + rate()
              + ", pulses on the bus are one sample wide, so the capture can have lost clocks";
    }
    findings.report(Rule.UNDERSAMPLED, "", message, hint);
  }

  private static long shortestPulse(Limits limits) {
    long shortest = Long.MAX_VALUE;
    for (Limit width :
        List.of(
            Limit.T_SHW,
            Limit.T_SLW,
            Limit.T_HIGH,
            Limit.T_CCLW,
            Limit.T_CCHW,
            Limit.T_EWHW,
            Limit.T_EWLW)) {
      shortest = limits.min(width) > 0 ? Math.min(shortest, limits.min(width)) : shortest;
    }
    return shortest == Long.MAX_VALUE ? 0 : shortest;
  }

  private String rate() {
    return Units.frequency(1e12 / samplePs, RoundingMode.HALF_UP);
  }

  private String hint() {
    return "Capture at "
        + Units.frequency(SAMPLES_PER_PERIOD * 1e12 / samplePs, RoundingMode.HALF_UP)
        + " or more.";
  }
}
