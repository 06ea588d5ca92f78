package lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadProcessTest {
  private final Simulation simulation = new Simulation();
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void close() {
    simulation.close();
  }

  @Test
  void sleepWakesInTheFirstDeltaCycleAndRunUntilAfterTheLast() {
    Signal count = simulation.signal(8);
    simulation.task(() -> count.write(Math.min(3, count.value() + 1)), count).wakeAt(10);
    simulation.thread(
        "runs",
        () -> {
          simulation.runUntil(10);
          note("runs " + count.value());
          count.write(0);
          simulation.settle();
          note("settled " + count.value());
        });
    simulation.thread(
        "sleeps",
        () -> {
          simulation.sleep(10);
          note("sleeps " + count.value());
        });

    simulation.runUntil(9);
    assertThat(log).isEmpty();
    simulation.runUntil(10);

    assertThat(log).containsExactly("sleeps 0@10", "runs 3@10", "settled 3@10");
  }

  @Test
  void twoProcessesStepThroughTheSameInstants() {
    simulation.task(() -> {}).wakeAt(4);
    simulation.task(() -> {}).wakeAt(7);
    for (String name : List.of("a", "b")) {
      simulation.thread(
          name,
          () -> {
            while (simulation.step()) {
              note(name);
            }
          });
    }

    simulation.runUntil(100);

    assertThat(log).containsExactly("a@4", "b@4", "a@7", "b@7");
  }

  @Test
  void aProcessStartsAnotherAndJoinsIt() {
    ThreadProcess parent =
        simulation.thread(
            "parent",
            () -> {
              simulation.sleep(5);
              simulation.thread("child", () -> simulation.sleep(20)).join(100);
              note("joined");
            });
    simulation.task(() -> note("too late")).wakeAt(26);

    parent.join(1000);

    assertThat(log).containsExactly("joined@25");
    assertThat(simulation.now()).isEqualTo(25);
  }

  @Test
  void joinGivesUpOnAProcessThatIsStuck() {
    ThreadProcess stuck =
        simulation.thread("stuck", () -> simulation.waitFor(simulation.event("never")));

    assertThatIllegalStateException()
        .isThrownBy(() -> stuck.join(50))
        .withMessage("process stuck is not done at 50 ps");
  }

  @Test
  void whatAProcessThrowsComesOutOfTheRunAndTheOthersGoOn() {
    AssertionError failure = new AssertionError();
    ThreadProcess failing =
        simulation.thread(
            "failing",
            () -> {
              simulation.sleep(3);
              throw failure;
            });
    simulation.thread(
        "other",
        () -> {
          simulation.sleep(3);
          note("other");
        });

    assertThatThrownBy(() -> simulation.runUntil(10)).isSameAs(failure);
    simulation.runUntil(10);

    assertThat(failing.isDone()).isTrue();
    assertThat(log).containsExactly("other@3");
  }

  @Test
  void noJavaThreadOutlivesItsProcessOrKeepsTheJvmAlive() {
    List<Thread> threads = new ArrayList<>();
    simulation.thread("returns", () -> threads.add(Thread.currentThread()));
    simulation.thread(
        "blocks",
        () -> {
          threads.add(Thread.currentThread());
          try {
            simulation.runFor(1000);
          } finally {
            note("unwound");
            simulation.runFor(1000);
          }
        });
    simulation.runUntil(10);
    simulation.thread("neverStarts", () -> note("started"));
    assertThat(threads).allMatch(Thread::isDaemon);
    assertThat(threads).extracting(Thread::isAlive).containsExactly(false, true);

    simulation.close();
    simulation.runUntil(5000);

    assertThat(threads).noneMatch(Thread::isAlive);
    assertThat(log).containsExactly("unwound@10");
  }

  @Test
  void onlyAProcessCanBlock() {
    assertThatIllegalStateException()
        .isThrownBy(() -> simulation.sleep(1))
        .withMessage("only a thread process of this simulation can call sleep");

    simulation.task(() -> simulation.runFor(1)).wakeAt(0);
    assertThatIllegalStateException()
        .isThrownBy(simulation::step)
        .withMessageStartingWith("a task cannot run the simulation");

    simulation.thread("blind", () -> simulation.waitUntil(() -> false));
    assertThatIllegalArgumentException()
        .isThrownBy(simulation::step)
        .withMessage("process blind waits for no event or signal");
  }

  @Test
  void loopsThatTakeNoTimeAreReported() {
    simulation.thread(
        "spins",
        () -> {
          while (true) {
            simulation.sleep(0);
          }
        });
    assertThatIllegalStateException()
        .isThrownBy(simulation::step)
        .withMessage("signals oscillate at 0 ps: spins");
    simulation.close();

    Event ping = simulation.event("ping");
    simulation.task(ping::notifyNow).sensitiveTo(ping);
    simulation.task(ping::notifyNow).sensitiveTo(ping).runAtStart();
    assertThatIllegalStateException()
        .isThrownBy(simulation::step)
        .withMessage("ping is notified without end at 0 ps");
  }

  private void note(String what) {
    log.add(what + "@" + simulation.now());
  }
}
