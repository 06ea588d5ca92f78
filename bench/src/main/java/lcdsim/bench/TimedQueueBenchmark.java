package lcdsim.bench;

import java.util.Random;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One timed event among that many tasks, each of which wakes itself again after a random delay. */
@State(Scope.Thread)
public class TimedQueueBenchmark {
  /** Too many for a branch predictor to learn. */
  private static final int DELAYS = 1 << 16;

  @Param({"1", "4", "100", "10000"})
  public int pending;

  private final Simulation simulation = new Simulation();

  /** They are long enough that two tasks seldom share an instant. */
  private final int[] delays = new Random(1).ints(DELAYS, 1, 1 << 30).toArray();

  private int events;

  @Setup
  public void setUp() {
    Task[] tasks = new Task[pending];
    for (int i = 0; i < pending; i++) {
      int own = i;
      tasks[i] = simulation.task(() -> tasks[own].wakeAfter(nextDelay()));
      tasks[i].wakeAfter(nextDelay());
    }
  }

  @Benchmark
  public boolean event() {
    return simulation.step();
  }

  private int nextDelay() {
    return delays[events++ & (DELAYS - 1)];
  }
}
