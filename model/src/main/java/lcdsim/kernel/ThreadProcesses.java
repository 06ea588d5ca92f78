package lcdsim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simulation's live thread processes, and those among them that wait for an instant's end. */
final class ThreadProcesses {
  private record Waiter(ThreadProcess process, long time) {}

  private final Simulation simulation;
  private final List<ThreadProcess> live = new ArrayList<>();

  /** By time, and then in the order they came. */
  private final List<Waiter> waiters = new ArrayList<>();

  private @Nullable Task releaser;

  ThreadProcesses(Simulation simulation) {
    this.simulation = simulation;
  }

  ThreadProcess create(String fullName, Runnable body) {
    ThreadProcess process = new ThreadProcess(simulation, fullName, body);
    live.add(process);
    return process;
  }

  void remove(ThreadProcess process) {
    live.remove(process);
  }

  /** The process that has called that blocking method. */
  ThreadProcess caller(String method) {
    ThreadProcess caller = findCaller();
    if (caller == null) {
      throw new IllegalStateException(
          "only a thread process of this simulation can call " + method);
    }
    return caller;
  }

  /** Blocks the caller until everything else up to and including that time has run. */
  void blockUntilQuiet(long time) {
    ThreadProcess caller = findCaller();
    if (caller == null) {
      throw new IllegalStateException(
          "a task cannot run the simulation; use Task.wakeAfter or a thread process");
    }
    int at = waiters.size();
    while (at > 0 && waiters.get(at - 1).time() > time) {
      at--;
    }
    waiters.add(at, new Waiter(caller, time));
    scheduleRelease();
    caller.block();
  }

  /** {@link Simulation#step} for a process. */
  boolean blockForOneInstant() {
    blockUntilQuiet(simulation.now());
    long next = simulation.nextInstant();
    for (Waiter waiter : waiters) {
      next = waiter.time() > simulation.now() ? Math.min(next, waiter.time()) : next;
    }
    if (next == Long.MAX_VALUE) {
      return false;
    }
    blockUntilQuiet(next);
    return true;
  }

  /** Ends all but the caller, also if one throws as it unwinds. */
  void endAll() {
    RuntimeException failure = null;
    for (ThreadProcess process : List.copyOf(live)) {
      try {
        if (!process.isCaller()) {
          process.cancel();
        }
      } catch (RuntimeException | Error thrown) {
        failure = new IllegalStateException("process " + process + " failed as it ended", thrown);
      }
    }
    live.removeIf(ThreadProcess::isDone);
    waiters.clear();
    scheduleRelease();
    if (failure != null) {
      throw failure;
    }
  }

  private @Nullable ThreadProcess findCaller() {
    for (ThreadProcess process : live) {
      if (process.isCaller()) {
        return process;
      }
    }
    return null;
  }

  private void scheduleRelease() {
    if (releaser == null) {
      releaser = new Task(simulation, this::releaseOne);
    }
    if (waiters.isEmpty()) {
      releaser.cancel();
    } else {
      releaser.wakeAt(waiters.get(0).time());
    }
  }

  /** One at a time, so that each process finds the writes of the one before it settled. */
  private void releaseOne() {
    if (!waiters.isEmpty()
        && waiters.get(0).time() == simulation.now()
        && simulation.isLastOfInstant()) {
      waiters.remove(0).process().unblock();
    }
    scheduleRelease();
  }
}
