package lcdsim.kernel;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A process that can block, like an {@code SC_THREAD}. Only one process runs at a time, in a fixed
 * order. What it throws ends it, and comes out of the call that is running the simulation.
 */
public final class ThreadProcess {
  private final Simulation simulation;
  private final String name;
  private final Coroutine coroutine;
  private final Task task;
  private final Event timer;
  private final Event ended;

  /** Notes that an awaited event came, rather than the timer. */
  private final Task eventListener;

  private boolean eventCame;
  private @Nullable BooleanSupplier awaitedCondition;

  ThreadProcess(Simulation simulation, String name, Runnable body) {
    this.simulation = simulation;
    this.name = name;
    coroutine = new Coroutine(name, body);
    timer = new Event(simulation, name);
    ended = new Event(simulation, "the end of " + name);
    task = new Task(simulation, this::resume).sensitiveTo(timer).runAtStart();
    eventListener =
        Task.trigger(
            simulation,
            () -> {
              eventCame = true;
              simulation.activate(task);
            });
  }

  /** Whether the process has returned, thrown, or been ended by {@link Simulation#close}. */
  public boolean isDone() {
    return coroutine.isDone();
  }

  /**
   * Runs the simulation, or blocks the calling process, until this one is done.
   *
   * @throws IllegalStateException if it is not done within that many picoseconds
   */
  public void join(long timeout) {
    long deadline = Time.after(simulation.now(), timeout);
    if (simulation.runningTask() != null) {
      ThreadProcess caller = simulation.threads().caller("join");
      if (!isDone()) {
        caller.waitFor(timeout, ended);
      }
    } else {
      simulation.settle();
      while (!isDone() && simulation.isDueBy(deadline)) {
        simulation.step();
      }
    }
    if (!isDone()) {
      simulation.runUntil(deadline);
    }
    if (!isDone()) {
      throw new IllegalStateException("process " + name + " is not done at " + deadline + " ps");
    }
  }

  @Override
  public String toString() {
    return name;
  }

  boolean isCaller() {
    return coroutine.isCaller();
  }

  void waitFor(Event... events) {
    if (events.length == 0) {
      throw new IllegalArgumentException("process " + name + " waits for no event or signal");
    }
    block(events);
  }

  boolean waitFor(long timeout, Event... events) {
    timer.notifyAfter(timeout);
    block(events);
    return eventCame;
  }

  void waitUntil(BooleanSupplier condition, Signal... signals) {
    if (!condition.getAsBoolean()) {
      awaitedCondition = condition;
      try {
        waitFor(Arrays.stream(signals).map(Signal::changed).toArray(Event[]::new));
      } finally {
        awaitedCondition = null;
      }
    }
  }

  /** Blocks until {@link #unblock}, the timer or one of the events. */
  void block(Event... events) {
    eventCame = false;
    try {
      for (Event event : events) {
        event.addListener(eventListener);
      }
      coroutine.suspend();
    } finally {
      timer.cancel();
      for (Event event : events) {
        event.removeListener(eventListener);
      }
    }
  }

  void unblock() {
    simulation.activate(task);
  }

  void cancel() {
    coroutine.cancel();
  }

  private void resume() {
    if (isDone() || (awaitedCondition != null && !awaitedCondition.getAsBoolean())) {
      return;
    }
    try {
      coroutine.resume();
    } finally {
      if (isDone()) {
        simulation.threads().remove(this);
        ended.notifyNow();
      }
    }
  }
}
