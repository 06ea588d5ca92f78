package lcdsim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A net with a driver for each process that writes it, and one for the code outside them. */
final class ResolvedNet extends Net {
  /** The wires that a process pulls each way. A z pulls neither way, and an x both. */
  private static final class Driver {
    @Nullable Task process;
    int low;
    int high;

    void set(int mask, int value, int unknown) {
      high = (high & ~mask) | (value & mask);
      low = (low & ~mask) | (~(value ^ unknown) & mask);
    }

    boolean isIdle() {
      return (low | high) == 0;
    }
  }

  /** An idle driver goes to the next process that needs one, so a write allocates nothing. */
  private final List<Driver> drivers = new ArrayList<>();

  private final Driver device = new Driver();
  private @Nullable Signal toDevice;

  ResolvedNet(Simulation simulation) {
    super(simulation);
    startAt(0, -1);
  }

  /** Attaches a device that takes what the processes drive on one signal, and drives another. */
  void attach(Signal deviceInput, Signal deviceOutput) {
    toDevice = deviceInput;
    int mask = -1 >>> (Integer.SIZE - deviceOutput.width());
    Runnable follow =
        () -> {
          device.set(mask, deviceOutput.value(), deviceOutput.unknown());
          resolve();
        };
    simulation.task(follow, deviceOutput).runAtStart();
  }

  @Override
  void write(int mask, int newValue, int newUnknown) {
    driverOf(simulation.runningTask()).set(mask, newValue, newUnknown);
    resolve();
  }

  private Driver driverOf(@Nullable Task process) {
    Driver idle = null;
    for (int i = 0; i < drivers.size(); i++) {
      Driver driver = drivers.get(i);
      if (driver.process == process) {
        return driver;
      }
      idle = driver.isIdle() ? driver : idle;
    }
    if (idle == null) {
      idle = new Driver();
      drivers.add(idle);
    }
    idle.process = process;
    return idle;
  }

  private void resolve() {
    int low = 0;
    int high = 0;
    for (int i = 0; i < drivers.size(); i++) {
      low |= drivers.get(i).low;
      high |= drivers.get(i).high;
    }
    if (toDevice != null) {
      toDevice.write(high, ~(low ^ high));
    }
    low |= device.low;
    high |= device.high;
    super.write(-1, high, ~(low ^ high));
  }
}
