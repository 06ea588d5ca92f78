package lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimedQueueTest {
  private record WakeUp(int task, long time) {}

  /** The oracle is a list in the order of scheduling, under a stable sort by time. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 40, 500})
  void tasksRunByTimeAndThenInTheOrderTheyWereScheduled(int count) {
    Simulation simulation = new Simulation();
    Random random = new Random(count);
    List<WakeUp> ran = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int number = i;
      tasks.add(simulation.task(() -> ran.add(new WakeUp(number, simulation.now()))));
    }

    List<WakeUp> pending = new ArrayList<>();
    for (int round = 0; round < 500; round++) {
      for (int change = random.nextInt(count + 2); change > 0; change--) {
        WakeUp next = new WakeUp(random.nextInt(count), simulation.now() + delay(random));
        pending.removeIf(old -> old.task() == next.task());
        if (random.nextInt(4) == 0) {
          tasks.get(next.task()).cancel();
        } else {
          tasks.get(next.task()).wakeAt(next.time());
          pending.add(next);
        }
      }
      pending.sort(Comparator.comparingLong(WakeUp::time));
      assertThat(simulation.nextInstant())
          .isEqualTo(
              pending.stream()
                  .mapToLong(WakeUp::time)
                  .filter(time -> time > simulation.now())
                  .min()
                  .orElse(Long.MAX_VALUE));

      ran.clear();
      simulation.runFor(delay(random));

      assertThat(ran)
          .isEqualTo(pending.stream().filter(each -> each.time() <= simulation.now()).toList());
      pending.removeAll(ran);
    }
  }

  /** Half are so short that tasks often share an instant. The others are of any size. */
  private static long delay(Random random) {
    return random.nextBoolean() ? random.nextInt(10) : random.nextLong(1L << random.nextInt(1, 54));
  }
}
