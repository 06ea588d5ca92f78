package lcdsim.bus;

import lcdsim.Pin;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;

/** Drives the data lines in a parallel read, and notices when the host drives them too. */
final class ReadDriver extends SimModule {
  private static final String RELEASE_HINT =
      "Make the data pins inputs before a read, and wait for the chip to let go after it.";

  private final Findings findings;
  private final CapturedReplies captured;
  private final Signal out;
  private final Signal host;
  private final boolean observed;
  private final int allBits;
  private final long samplePs;
  private final long access;
  private final long dataHeld;
  private final long letGo;
  private final long writeSetup;
  private final Task showData = task(this::showData);
  private final Task stopDriving = task(this::stopDriving);
  private int value;
  private long beganAt;
  private long mayDriveUntil = TimingChecker.NEVER;

  ReadDriver(BusContext context, StrobeLimits symbols, CapturedReplies captured) {
    super(context.simulation());
    this.captured = captured;
    Pins pins = context.pins();
    findings = context.findings();
    out = pins.slice(pins.chip(), Pin.D);
    host = pins.slice(pins.host(), Pin.D);
    observed = pins.observed();
    allBits = pins.dataMask() >>> Pins.D_SHIFT;
    samplePs = context.timing().samplePs();
    Limits limits = context.timing().limits();
    access = limits.max(symbols.access());
    dataHeld = limits.min(symbols.outputDisable());
    letGo = limits.max(symbols.outputDisable());
    writeSetup = limits.min(symbols.dataSetup());
  }

  void begin(int data) {
    value = data;
    beganAt = now();
    mayDriveUntil = Long.MAX_VALUE;
    stopDriving.cancel();
    out.write(-1, -1);
    if (access == 0) {
      showData();
    } else {
      showData.wakeAfter(access);
    }
    checkHostFloats();
  }

  /**
   * The levels are those just before the strobe ended. Of the unknown pins, {@code undefined} are
   * x.
   */
  void end(int levels, int unknown, int undefined, boolean unchangedSinceStart) {
    showData.cancel();
    mayDriveUntil = now() + letGo;
    if (dataHeld == 0) {
      stopDriving();
    } else {
      stopDriving.wakeAfter(dataHeld);
    }
    if (observed && value != Device.UNKNOWN && now() - beganAt > access + 2 * samplePs) {
      compare(
          levels >>> Pins.D_SHIFT,
          unknown >>> Pins.D_SHIFT,
          undefined >>> Pins.D_SHIFT != 0,
          unchangedSinceStart);
    }
  }

  long nextOutputChange() {
    return Math.min(showData.wakeTime(), stopDriving.wakeTime());
  }

  void release() {
    if (mayDriveUntil > now()) {
      showData.cancel();
      mayDriveUntil = now();
      stopDriving();
    }
  }

  /** Only where the host's own drive is known: a capture shows the two sides together. */
  void checkHostFloats() {
    if (!observed && now() < mayDriveUntil && (host.value() != 0 || host.unknown() != allBits)) {
      report("the host drives the data lines while the chip does");
    }
  }

  /** A write latches now, so its data was due one setup time ago. */
  void checkTurnaround() {
    if (observed && now() - writeSetup + samplePs < mayDriveUntil) {
      report("write data is due while the chip may still drive the last read");
    }
  }

  void reportBothStrobes() {
    findings.report(
        Rule.BUS_CONTENTION,
        "strobes",
        "/WR and /RD are low together, so both sides drive the data lines",
        "Keep /RD high during a write; tie it high if it is not used.");
  }

  private void compare(int seen, int unknown, boolean anyX, boolean unchangedSinceStart) {
    if (anyX) {
      report("the data lines are x at the end of a read");
    } else if (unknown == 0
        && seen != value
        && unchangedSinceStart
        && !CapturedReplies.isAtRest(seen, allBits)) {
      report(
          "the data lines stay at "
              + Units.hex(seen)
              + " while the chip drives "
              + Units.hex(value));
    } else {
      captured.compare(value, unknown == 0 ? seen : Device.UNKNOWN, allBits);
    }
  }

  private void report(String message) {
    findings.report(Rule.BUS_CONTENTION, "", message, RELEASE_HINT);
  }

  private void showData() {
    if (value != Device.UNKNOWN) {
      out.write(value);
    }
  }

  private void stopDriving() {
    out.release();
  }
}
