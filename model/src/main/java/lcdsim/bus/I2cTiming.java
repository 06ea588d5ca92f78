package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;

/**
 * Times I2C transfers. Only the chip's own are held to its limits, and whose a transfer is shows
 * after eight clocks, so their intervals wait. Another device's traffic matters only if the chip
 * cannot follow it.
 */
final class I2cTiming {
  /** A START and eight clocks have fewer intervals than this. */
  private static final int MAX_WAITING = 64;

  private static final long NO_HOLD = -1;

  private enum Owner {
    UNKNOWN,
    CHIP,
    OTHER
  }

  private final Findings findings;
  private final Limits limits;

  /** The longest period that a clock at the chip's full rate can show at this sampling. */
  private final long longestFullRatePeriod;

  private final Gauge period;
  private final Gauge low;
  private final Gauge high;
  private final Gauge busFree;
  private final Gauge dataSetup;
  private final Gauge minDataHold;
  private final Gauge maxDataHold;
  private final Gauge startSetup;
  private final Gauge startHold;
  private final Gauge stopSetup;
  private final Gauge[] waitingGauges = new Gauge[MAX_WAITING];
  private final long[] waitingFrom = new long[MAX_WAITING];
  private final long[] waitingTo = new long[MAX_WAITING];
  private int waiting;
  private Owner owner = Owner.OTHER;
  private int otherAddress = -1;
  private boolean busy;
  private long roseAt = NEVER;
  private long fellAt = NEVER;
  private long dataChangedAt = NEVER;
  private long startedAt = NEVER;
  private long stoppedAt = NEVER;
  private long lastClockAt = NEVER;
  private long holdInThisClock = NO_HOLD;

  I2cTiming(TimingChecker timing, Findings findings) {
    this.findings = findings;
    limits = timing.limits();
    longestFullRatePeriod = limits.min(Limit.F_SCL) + timing.samplePs();
    period = timing.atLeast(Limit.F_SCL);
    low = timing.atLeast(Limit.T_LOW);
    high = timing.atLeast(Limit.T_HIGH);
    busFree = timing.atLeast(Limit.T_BUF);
    dataSetup = timing.atLeast(Limit.T_SU_DATA);
    minDataHold = timing.atLeast(Limit.T_HD_DATA);
    maxDataHold = timing.atMost(Limit.T_HD_DATA);
    startSetup = timing.atLeast(Limit.T_SU_STA);
    startHold = timing.atLeast(Limit.T_HD_STA);
    stopSetup = timing.atLeast(Limit.T_SU_STO);
  }

  void start(long now) {
    ignoreTransfer();
    owner = Owner.UNKNOWN;
    measure(busy ? startSetup : busFree, busy ? roseAt : stoppedAt, now);
    busy = true;
    startedAt = now;
  }

  void stop(long now) {
    measure(stopSetup, roseAt, now);
    ignoreTransfer();
    busy = false;
    stoppedAt = now;
  }

  /** The transfer has the chip's address. */
  void isForChip() {
    settle(Owner.CHIP);
  }

  void isFor(int address) {
    otherAddress = address;
    settle(Owner.OTHER);
  }

  /** Nothing more of the transfer under way concerns the chip. */
  void ignoreTransfer() {
    period.endRun();
    waiting = 0;
    owner = Owner.OTHER;
    otherAddress = -1;
    lastClockAt = NEVER;
  }

  void dataChanged(long now, boolean withinHostsByte) {
    if (withinHostsByte && dataChangedAt < fellAt) {
      measure(minDataHold, fellAt, now);
      holdInThisClock = now - fellAt;
    }
    dataChangedAt = now;
  }

  void clockRose(long now, boolean hostSends) {
    measure(period, lastClockAt, now);
    measure(low, fellAt, now);
    // The I2C standard lifts the longest hold time from a stretched clock: there only setup counts.
    if (holdInThisClock != NO_HOLD && now - lastClockAt <= longestFullRatePeriod) {
      measure(maxDataHold, fellAt, fellAt + holdInThisClock);
    }
    holdInThisClock = NO_HOLD;
    if (hostSends) {
      measure(dataSetup, dataChangedAt, now);
    }
    roseAt = now;
    lastClockAt = now;
  }

  void clockFell(long now) {
    measure(startedAt == NEVER ? high : startHold, startedAt == NEVER ? roseAt : startedAt, now);
    startedAt = NEVER;
    fellAt = now;
  }

  /** The clock has run on for that long without edges. */
  void shift(long duration) {
    roseAt += duration;
    fellAt += duration;
    lastClockAt += duration;
    dataChangedAt += duration;
  }

  private void settle(Owner known) {
    owner = known;
    for (int i = 0; i < waiting; i++) {
      measure(waitingGauges[i], waitingFrom[i], waitingTo[i]);
    }
    waiting = 0;
  }

  private void measure(Gauge gauge, long from, long to) {
    if (owner == Owner.CHIP && gauge == period) {
      gauge.measurePeriod(from, to);
    } else if (owner == Owner.CHIP) {
      gauge.measure(from, to);
    } else if (owner == Owner.UNKNOWN) {
      waitingGauges[waiting] = gauge;
      waitingFrom[waiting] = from;
      waitingTo[waiting++] = to;
    } else if (otherAddress >= 0
        && (gauge == period || gauge == low || gauge == high)
        && gauge.isBrokenBy(to - from)) {
      warnTooFast(
          gauge == period ? Limit.F_SCL : gauge == low ? Limit.T_LOW : Limit.T_HIGH, to - from, to);
    }
  }

  private void warnTooFast(Limit limit, long interval, long at) {
    findings.reportAt(
        at,
        1,
        Rule.FAST_BUS,
        Severity.WARNING,
        "",
        "traffic for "
            + Units.hex(otherAddress)
            + " is too fast for the chip to follow: "
            + limit.title()
            + " "
            + Units.time(interval)
            + ", where "
            + limit.symbol()
            + " needs at least "
            + Units.time(limits.min(limit)),
        "The chip could mistake it for its own. Slow the bus down, or give the display a bus of its own.");
    otherAddress = -1;
  }
}
