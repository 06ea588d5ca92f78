package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.check.Findings;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** The chip's side of the 8080 and 6800 buses. A strobe is its pin's overlap with select. */
final class ParallelReceiver extends SimModule implements BusReceiver {
  /** The gauges of writes or of reads, and when the last such strobe ended. */
  private static final class Kind {
    final Gauge cycle;
    final Gauge width;
    final Gauge pause;
    long endedAt = NEVER;

    Kind(TimingChecker timing, StrobeLimits.Access limits) {
      cycle = timing.atLeast(limits.cycle());
      width = timing.atLeast(limits.width());
      pause = timing.atLeast(limits.pause());
    }
  }

  private final Device device;
  private final Findings findings;
  private final ResetInput reset;
  private final WordlessEdges wordless;
  private final @Nullable SamplingCheck sampling;
  private final ReadDriver readDriver;
  private final boolean is8080;
  private final int addressPins;
  private final int dataPins;
  private final long minWidth;

  private final Kind write;
  private final Kind read;
  private final Gauge addressSetup;
  private final Gauge addressHold;
  private final Gauge dataSetup;
  private final Gauge dataHold;
  private final Gauge selectSetup;
  private final Gauge selectHold;

  private int levels;
  private int unknown;
  private int undefined;

  /** The pin whose strobe is under way, or 0. */
  private int strobe;

  private boolean ignored;
  private boolean beganInReset;
  private boolean a0AtStart;
  private Kind kind;
  private long beganAt = NEVER;
  private long addressChangedAt = NEVER;
  private long dataChangedAt = NEVER;

  // The next four are NEVER once they have nothing more to be measured against.
  private long selectedAt = NEVER;
  private long addressLatchedAt = NEVER;
  private long dataLatchedAt = NEVER;
  private long lastEndInSelection = NEVER;

  ParallelReceiver(BusContext context, SharedChecks checks) {
    super(context.simulation());
    reset = checks.reset();
    wordless = checks.wordless();
    sampling = checks.sampling();
    device = context.device();
    findings = context.findings();
    is8080 = StrobeLimits.is8080(context.pins().bus());
    addressPins = is8080 ? Pins.A0 : Pins.A0 | Pins.RW;
    dataPins = context.pins().dataMask();
    StrobeLimits limits = StrobeLimits.of(context.pins().bus());
    readDriver = new ReadDriver(context, limits, checks.replies());
    TimingChecker timing = context.timing();
    write = new Kind(timing, limits.write());
    read = new Kind(timing, limits.read());
    kind = write;
    minWidth = timing.limits().min(limits.write().width());
    addressSetup = timing.atLeast(limits.addressSetup());
    addressHold = timing.atLeast(limits.addressHold());
    dataSetup = timing.atLeast(limits.dataSetup());
    dataHold = timing.atLeast(limits.dataHold());
    selectSetup = timing.atLeast(limits.selectSetup());
    selectHold = timing.atLeast(limits.selectHold());
  }

  @Override
  public void startFrom(int startLevels, int startUnknown) {
    levels = startLevels;
    unknown = startUnknown;
    strobe = activeStrobes(levels);
    abandon();
  }

  @Override
  public void changed(int next, int changed, int nextUnknown, int nextUndefined) {
    long now = now();

    int active = activeStrobes(next);
    if (strobe != 0 && (active & strobe) == 0) {
      end(now);
    }
    levels = next;
    unknown = nextUnknown;
    undefined = nextUndefined;
    if ((changed & addressPins) != 0) {
      addressHold.measure(now - addressLatchedAt);
      addressLatchedAt = NEVER;
      addressChangedAt = now;
    }
    if ((changed & dataPins) != 0) {
      dataHold.measure(now - dataLatchedAt);
      dataLatchedAt = NEVER;
      dataChangedAt = now;
      readDriver.checkHostFloats();
    }
    if ((changed & Pins.CS) != 0) {
      selectHold.measure(now - lastEndInSelection);
      lastEndInSelection = NEVER;
      selectedAt = now;
    }
    if (active == (Pins.WR | Pins.RD) && (changed & (active | Pins.CS)) != 0 && !reset.isActive()) {
      wordless.mayBegin();
      readDriver.reportBothStrobes();
    }
    if (strobe == 0 && active != 0) {
      begin(now, active);
    }
  }

  @Override
  public void wordsPassed(int words, long period) {
    long now = now();
    beganAt += words * period;
    write.endedAt = now;
    addressLatchedAt = now;
    dataLatchedAt = now;
    lastEndInSelection = now;
  }

  @Override
  public long nextOutputChange() {
    return readDriver.nextOutputChange();
  }

  @Override
  public void abandon() {
    ignored = true;
    beganInReset = false;
    readDriver.release();
  }

  private int activeStrobes(int pins) {
    if ((pins & Pins.CS) != 0) {
      return 0;
    }
    return is8080 ? ~pins & (Pins.WR | Pins.RD) : pins & Pins.E;
  }

  private void begin(long now, int active) {
    strobe = active;
    // Both strobes at once is how port pins come out of power-up, and no transfer.
    boolean proper = Integer.bitCount(active) == 1;
    beganInReset = proper && reset.isActive();
    ignored = !proper || beganInReset;
    if (ignored) {
      return;
    }
    reset.accessBegan();
    Kind previous = kind;
    kind = (is8080 ? active == Pins.RD : (levels & Pins.RW) != 0) ? read : write;
    previous.cycle.measurePeriod(now - beganAt);
    // The 8080's pauses are those of one pin each; the 6800 has one strobe for both kinds.
    Kind paused = is8080 ? kind : previous;
    paused.pause.measure(now - paused.endedAt);
    addressSetup.measure(now - addressChangedAt);
    selectSetup.measure(now - selectedAt);
    selectedAt = NEVER;
    addressLatchedAt = NEVER;
    beganAt = now;
    a0AtStart = (levels & Pins.A0) != 0;
    if (kind == read) {
      readDriver.begin(device.read(a0AtStart));
    }
  }

  private void end(long now) {
    strobe = 0;
    if (ignored) {
      if (beganInReset) {
        reset.transferLost(now);
      }
      return;
    }
    kind.width.measure(now - beganAt);
    kind.endedAt = now;
    addressLatchedAt = now;
    lastEndInSelection = now;
    boolean a0 = addressChangedAt > beganAt ? addressAsMeant(now) : a0AtStart;
    if (kind == read) {
      readDriver.end(levels, unknown, undefined, dataChangedAt <= beganAt);
      wordless.wordDelivered();
      return;
    }
    dataSetup.measure(now - dataChangedAt);
    dataLatchedAt = now;
    readDriver.checkTurnaround();
    if ((unknown & (dataPins | Pins.A0)) != 0) {
      BusReceiver.reportUndefined(findings);
    }
    device.write(a0, (levels & dataPins) >>> Pins.D_SHIFT);
    wordless.wordDelivered();
  }

  /** An address that moved within the strobe came late, unless it left just before the end. */
  private boolean addressAsMeant(long now) {
    if (sampling != null) {
      sampling.wordWentWrongIn(now - beganAt);
    }
    if (Math.min(addressChangedAt - beganAt, minWidth) <= now - addressChangedAt) {
      addressSetup.measure(beganAt - addressChangedAt);
      return (levels & Pins.A0) != 0;
    }
    addressHold.measure(addressChangedAt - now);
    return a0AtStart;
  }
}
