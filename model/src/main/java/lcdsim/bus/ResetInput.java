package lcdsim.bus;

import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;

/** The reset pin: its limits, its noise rejection, and whether the chip is ready for an access. */
final class ResetInput extends SimModule {
  private final Device device;
  private final Findings findings;
  private final Runnable onChange;
  private final Gauge pulse;
  private final Gauge recovery;
  private final long rejection;
  private final long harmlessSpike;
  private final boolean exactTimes;
  private final Task takeEffect = task(() -> setActive(true));
  private long fellAt = TimingChecker.NEVER;
  private long releasedAt = TimingChecker.NEVER;
  private boolean active;

  ResetInput(BusContext context, Runnable onChange) {
    super(context.simulation());
    this.onChange = onChange;
    device = context.device();
    findings = context.findings();
    pulse = context.timing().atLeast(Limit.T_RW);
    recovery = context.timing().atLeast(Limit.T_R);
    rejection = context.timing().limits().most(Limit.T_RJ);
    harmlessSpike = context.timing().limits().most(Limit.T_RJS);
    exactTimes = context.timing().samplePs() == 0;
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
      fellAt = exactTimes && findings.origin() == 0 ? 0 : TimingChecker.NEVER;
      setActive(true);
    }
  }

  void pinChanged(boolean low) {
    if (low) {
      fellAt = now();
      if (rejection == 0) {
        setActive(true);
      } else {
        takeEffect.wakeAfter(rejection);
      }
      return;
    }
    takeEffect.cancel();
    device.transferDropped();
    if (harmlessSpike == 0 || now() - fellAt > harmlessSpike) {
      pulse.measure(now() - fellAt);
    }
    if (active) {
      releasedAt = now();
      setActive(false);
    }
  }

  /** The first edge of a transfer came at that time. */
  void accessBegan(long time) {
    device.transferBegan();
    recovery.measure(time - releasedAt);
  }

  void transferLost() {
    findings.report(
        Rule.IN_RESET,
        "",
        "a transfer was sent while reset was low, and is lost",
        "Release reset first, and check the polarity of that channel.");
  }

  private void setActive(boolean nowActive) {
    active = nowActive;
    onChange.run();
    device.reset(active);
  }
}
