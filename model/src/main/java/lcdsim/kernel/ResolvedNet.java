package lcdsim.kernel;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A net with a driver for each process that writes it, and one for the code outside them. */
final class ResolvedNet extends Net {
  /** The wires that a process pulls each way. A z pulls neither way, and an x both. */
  private static final class Driver {
    int low;
    int high;
  }

  private final Map<@Nullable Task, Driver> drivers = new HashMap<>();

  ResolvedNet(Simulation simulation) {
    super(simulation);
    startAt(0, -1);
  }

  @Override
  void write(int mask, int newValue, int newUnknown) {
    Task process = simulation.runningTask();
    Driver own = drivers.computeIfAbsent(process, key -> new Driver());
    own.high = (own.high & ~mask) | (newValue & mask);
    own.low = (own.low & ~mask) | (~(newValue ^ newUnknown) & mask);
    if ((own.low | own.high) == 0) {
      drivers.remove(process);
    }
    int low = 0;
    int high = 0;
    for (Driver driver : drivers.values()) {
      low |= driver.low;
      high |= driver.high;
    }
    super.write(-1, high, ~(low ^ high));
  }
}
