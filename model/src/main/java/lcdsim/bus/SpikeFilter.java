package lcdsim.bus;

import java.util.function.IntConsumer;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;

/** Passes a change of SCL or SDA on once it has outlasted a spike. Other pins pass at once. */
final class SpikeFilter extends SimModule {
  private static final int FILTERED = Pins.SCL | Pins.SDA;

  private final long delay;
  private final IntConsumer out;
  private final Task passOn = task(this::passOn);
  private int input;
  private int output;
  private long clockDue;
  private long dataDue;

  SpikeFilter(Simulation simulation, long longestSpike, IntConsumer out) {
    super(simulation);
    this.delay = longestSpike + 1;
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
      clockDue = now() + delay;
    }
    if ((changed & Pins.SDA) != 0) {
      dataDue = now() + delay;
    }
    passOn();
  }

  private void passOn() {
    int ripe = ~FILTERED | (clockDue <= now() ? Pins.SCL : 0) | (dataDue <= now() ? Pins.SDA : 0);
    int changes = (input ^ output) & ripe;
    if (changes != 0) {
      output ^= changes;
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
