package lcdsim.kernel;

/** Code that the scheduler runs, like an {@code SC_METHOD}. It has at most one wake-up pending. */
public final class Task {
  static final long ASLEEP = -1;

  private final Simulation simulation;
  private final Runnable action;
  long wakeTime = ASLEEP;
  boolean runnable;

  Task(Simulation simulation, Runnable action) {
    this.simulation = simulation;
    this.action = action;
  }

  /** Wakes the task at that time, in place of any pending wake-up. */
  public void wakeAt(long time) {
    if (time < simulation.now()) {
      throw new IllegalArgumentException("time " + time + " ps is in the past");
    }
    cancel();
    wakeTime = time;
    simulation.schedule(this);
  }

  /** Wakes the task after that many picoseconds, in place of any pending wake-up. */
  public void wakeAfter(long delay) {
    wakeAt(simulation.now() + delay);
  }

  /** Drops a wake-up whose instant has not begun. */
  public void cancel() {
    if (wakeTime != ASLEEP) {
      simulation.unschedule(this);
      wakeTime = ASLEEP;
    }
  }

  void run() {
    runnable = false;
    action.run();
  }
}
