package lcdsim.kernel;

import java.util.Arrays;

/**
 * The scheduler, with SystemC's semantics: at one instant every runnable task is evaluated, then
 * the signals they wrote are updated, and so on in delta cycles until nothing changes. Time then
 * jumps to the next timed task, so idle time costs nothing. A simulation belongs to one thread.
 */
public final class Simulation {
  private static final int MAX_DELTA_CYCLES = 10_000;

  private long now;
  private long runsUntil;
  private boolean settling;

  /** Latest first, so that the next task leaves from the end. */
  private Task[] timed = new Task[8];

  private int timedCount;
  private long nextWake = Long.MAX_VALUE;
  private Task[] runnable = new Task[8];
  private int runnableCount;
  private Net[] written = new Net[8];
  private int writtenCount;

  /** A simulation at time 0. */
  public Simulation() {}

  /** The current time in picoseconds. */
  public long now() {
    return now;
  }

  /** A new signal of 1 to 32 bits, all 0. */
  public Signal signal(int width) {
    if (width < 1 || width > Integer.SIZE) {
      throw new IllegalArgumentException("a signal has 1 to 32 bits, not " + width);
    }
    return new Signal(new Net(this), 0, width);
  }

  /** A task that runs {@code action} whenever it is woken, or one of these signals changes. */
  public Task task(Runnable action, Signal... sensitivity) {
    Task task = new Task(this, action);
    for (Signal signal : sensitivity) {
      signal.wakes(task);
    }
    return task;
  }

  /** Runs everything up to and including that time. */
  public void runUntil(long time) {
    if (time < now) {
      throw new IllegalArgumentException("time " + time + " ps is in the past");
    }
    settle();
    if (nextWake <= time) {
      runsUntil = time;
      while (nextWake <= time && timedCount > 0) {
        runNextInstant();
      }
    }
    now = time;
  }

  /** Runs for that many picoseconds. */
  public void runFor(long duration) {
    runUntil(Math.addExact(now, duration));
  }

  /** Runs the next instant at which a task is due; false if there is none. */
  public boolean step() {
    settle();
    if (timedCount == 0) {
      return false;
    }
    runNextInstant();
    return true;
  }

  /** For a running task: the time before which nothing else can happen unless it causes it. */
  public long quietUntil() {
    boolean alone = runnableCount == 1 && writtenCount == 0;
    return alone ? Math.max(now, Math.min(runsUntil, nextWake)) : now;
  }

  /** Runs delta cycles until the present instant is quiet. */
  public void settle() {
    if (settling) {
      throw new IllegalStateException("a task cannot run the simulation; use Task.wakeAfter");
    }
    if ((runnableCount | writtenCount) == 0) {
      return;
    }
    settling = true;
    try {
      for (int delta = 0; (runnableCount | writtenCount) != 0; delta++) {
        if (delta == MAX_DELTA_CYCLES) {
          throw new IllegalStateException("signals oscillate at " + now + " ps");
        }
        evaluate();
        update();
      }
    } finally {
      settling = false;
    }
  }

  private void runNextInstant() {
    now = nextWake;
    while (nextWake == now && timedCount > 0) {
      Task task = timed[--timedCount];
      task.wakeTime = Task.ASLEEP;
      noteNextWake();
      makeRunnable(task);
    }
    settle();
  }

  private void evaluate() {
    for (int i = 0; i < runnableCount; i++) {
      runnable[i].run();
    }
    runnableCount = 0;
  }

  private void update() {
    for (int i = 0; i < writtenCount; i++) {
      written[i].update();
    }
    writtenCount = 0;
  }

  void makeRunnable(Task task) {
    if (!task.runnable) {
      task.runnable = true;
      if (runnableCount == runnable.length) {
        runnable = Arrays.copyOf(runnable, 2 * runnableCount);
      }
      runnable[runnableCount++] = task;
    }
  }

  void requestUpdate(Net net) {
    if (writtenCount == written.length) {
      written = Arrays.copyOf(written, 2 * writtenCount);
    }
    written[writtenCount++] = net;
  }

  /** Tasks due at one instant run in the order they were scheduled. */
  void schedule(Task task) {
    if (timedCount == timed.length) {
      timed = Arrays.copyOf(timed, 2 * timedCount);
    }
    int at = timedCount++;
    for (; at > 0 && timed[at - 1].wakeTime <= task.wakeTime; at--) {
      timed[at] = timed[at - 1];
    }
    timed[at] = task;
    noteNextWake();
  }

  void unschedule(Task task) {
    int at = timedCount - 1;
    while (timed[at] != task) {
      at--;
    }
    System.arraycopy(timed, at + 1, timed, at, --timedCount - at);
    noteNextWake();
  }

  private void noteNextWake() {
    nextWake = timedCount == 0 ? Long.MAX_VALUE : timed[timedCount - 1].wakeTime;
  }
}
