package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;
import lcdsim.kernel.Time;

/** The reset pin: its limits, its noise rejection, and whether the chip is ready for an access. */
final class ResetInput extends SimModule {
  /** A pulse that begins this soon after a valid one has ended is the bounce of its release. */
  private static final long BOUNCE = Time.us(100);

  private final Device device;
  private final Findings findings;
  private final TimingChecker timing;
  private final WordlessEdges wordless;
  private final RunStart runStart;
  private final Runnable onChange;
  private final Gauge pulse;
  private final Gauge recovery;
  private final long rejection;
  private final long harmlessSpike;
  private final Task takeEffect = task(() -> setActive(true));
  private long fellAt = NEVER;
  private long releasedAt = NEVER;
  private boolean active;

  /** When the last valid pulse or its last bounce ended; NEVER once a transfer has begun. */
  private long settledAt = NEVER;

  private long lostWords;
  private long firstLostAt;

  ResetInput(BusContext context, WordlessEdges wordless, Runnable onChange) {
    super(context.simulation());
    this.wordless = wordless;
    this.onChange = onChange;
    device = context.device();
    runStart = context.runStart();
    findings = context.findings();
    timing = context.timing();
    pulse = timing.atLeast(Limit.T_RW);
    recovery = timing.atLeast(Limit.T_R);
    rejection = timing.limits().max(Limit.T_RJ);
    harmlessSpike = timing.limits().max(Limit.T_RJS);
  }

  boolean isActive() {
    return active;
  }

  /** When a low level will have outlasted the noise rejection, or {@link Long#MAX_VALUE}. */
  long takesEffectAt() {
    return takeEffect.wakeTime();
  }

  void startFrom(boolean low) {
    if (low) {
      // A simulator's time 0 is power-on. An analyser may have started anywhere in the pulse.
      fellAt = timing.samplePs() == 0 && findings.origin() == 0 ? 0 : NEVER;
      setActive(true);
    }
  }

  void pinChanged(boolean low) {
    if (low) {
      fell();
    } else {
      rose();
    }
  }

  /** The first edge of a transfer has come. */
  void accessBegan() {
    transferBegan();
    checkReadyAt(now(), now());
  }

  /** As {@link #accessBegan}, for a transfer that may turn out to be another device's. */
  void transferBegan() {
    wordless.mayBegin();
    device.transferBegan();
    settledAt = NEVER;
  }

  /**
   * A transfer for this chip began on the pins at {@code time}, and reached the core at {@code
   * seenAt}.
   */
  void checkReadyAt(long time, long seenAt) {
    recovery.measureMany(time - releasedAt, 1, seenAt);
  }

  void transferLost(long at) {
    if (lostWords++ == 0) {
      firstLostAt = at;
    }
  }

  /**
   * Words lost in a pulse are reported as it ends, so that its own release does not excuse them.
   */
  void reportLostWords(Findings to) {
    if (lostWords > 0 && runStart.mayBeFloating()) {
      to.note("the pins form words while reset is low, as floating pins do; the chip ignores them");
    } else if (lostWords > 0) {
      to.reportAt(
          firstLostAt,
          lostWords,
          Rule.IN_RESET,
          Severity.ERROR,
          "",
          "a transfer was sent while reset was low, and is lost",
          "Release reset first, and check the polarity of that channel.");
    }
  }

  private void fell() {
    timing.endRuns();
    wordless.mayBegin();
    fellAt = now();
    if (rejection == 0) {
      setActive(true);
    } else {
      takeEffect.wakeAfter(rejection);
    }
  }

  private void rose() {
    takeEffect.cancel();
    device.transferDropped();
    long width = now() - fellAt;
    boolean valid = active && !pulse.isBrokenBy(width);
    boolean bounces = !valid && settledAt != NEVER && fellAt - settledAt <= BOUNCE;
    if (valid) {
      runStart.validResetEnded();
      wordless.endInValidReset();
    }
    if (bounces) {
      findings.note("reset bounces as it is released, which is taken as harmless");
    } else if (harmlessSpike == 0 || width > harmlessSpike) {
      pulse.measure(width);
    }
    settledAt = valid || bounces ? now() : NEVER;
    reportLostWords(findings);
    lostWords = 0;
    if (active) {
      releasedAt = now();
      setActive(false);
    }
  }

  private void setActive(boolean nowActive) {
    active = nowActive;
    onChange.run();
    device.reset(active);
  }
}
