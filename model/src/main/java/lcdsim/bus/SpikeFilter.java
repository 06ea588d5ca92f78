package lcdsim.bus;

import java.util.function.IntConsumer;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Task;

/** Passes a change of SCL or SDA on once it has outlasted a spike. Other pins pass at once. */
final class SpikeFilter extends SimModule {
  private static final int FILTERED = Pins.SCL | Pins.SDA;

  /** So many spikes on SCL in a row are a byte's clocks, and no noise. */
  private static final int SPIKES_OF_A_BYTE = 8;

  private final Findings findings;
  private final long delay;
  private final IntConsumer out;
  private final Task passOn = task(this::passOn);
  private int clockSpikes;
  private int input;
  private int output;
  private long clockDue;
  private long dataDue;

  SpikeFilter(BusContext context, long delay, IntConsumer out) {
    super(context.simulation());
    findings = context.findings();
    this.delay = delay;
    this.out = out;
  }

  long delay() {
    return delay;
  }

  /** When the next waiting change passes, or {@link Long#MAX_VALUE}. */
  long passesAt() {
    return passOn.wakeTime();
  }

  void startFrom(int levels) {
    input = levels;
    output = levels;
  }

  void accept(int levels) {
    int changed = levels ^ input;
    input = levels;
    if ((changed & Pins.SCL) != 0) {
      noteClockChange();
      clockDue = now() + delay;
    }
    if ((changed & Pins.SDA) != 0) {
      dataDue = now() + delay;
    }
    passOn();
  }

  private void noteClockChange() {
    if (((input ^ output) & Pins.SCL) == 0 && ++clockSpikes == SPIKES_OF_A_BYTE) {
      findings.report(
          Rule.FAST_BUS,
          "spikes",
          "SCL pulses last " + Units.time(delay - 1) + " or less, so the chip drops them as spikes",
          "Slow the bus down to the rate that fSCL allows.");
    }
  }

  private void passOn() {
    int ripe = ~FILTERED | (clockDue <= now() ? Pins.SCL : 0) | (dataDue <= now() ? Pins.SDA : 0);
    int changes = (input ^ output) & ripe;
    if (changes != 0) {
      output ^= changes;
      clockSpikes = (changes & Pins.SCL) == 0 ? clockSpikes : 0;
      out.accept(output);
    }
    int waiting = input ^ output;
    if (waiting == FILTERED) {
      passOn.wakeAt(Math.min(clockDue, dataDue));
    } else if (waiting != 0) {
      passOn.wakeAt(waiting == Pins.SCL ? clockDue : dataDue);
    }
  }
}
