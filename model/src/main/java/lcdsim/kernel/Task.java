package lcdsim.kernel;

/** Code that the scheduler runs, like an {@code SC_METHOD}. It has at most one wake-up pending. */
public final class Task {
  static final long ASLEEP = -1;

  final Simulation simulation;
  private final Runnable action;
  final boolean isTrigger;
  long wakeTime = ASLEEP;
  boolean runnable;

  // Where the task lies in the TimingWheel, if it does.
  int slot;
  Task previous = this;
  Task next = this;

  Task(Simulation simulation, Runnable action) {
    this(simulation, action, false);
  }

  private Task(Simulation simulation, Runnable action, boolean isTrigger) {
    this.isTrigger = isTrigger;
    this.simulation = simulation;
    this.action = action;
    simulation.countTask();
  }

  /**
   * A task of the kernel's own that passes a notification on. It runs as soon as it is activated,
   * before the evaluation phase, so that it adds no delta cycle.
   */
  static Task trigger(Simulation simulation, Runnable action) {
    return new Task(simulation, action, true);
  }

  /** Wakes the task at that time, in place of any pending wake-up. */
  public void wakeAt(long time) {
    if (time < simulation.now()) {
      throw new IllegalArgumentException("time " + time + " ps is in the past");
    }
    cancel();
    wakeTime = time;
    simulation.timed().add(this);
  }

  /** Wakes the task after that many picoseconds, in place of any pending wake-up. */
  public void wakeAfter(long delay) {
    wakeAt(Time.after(simulation.now(), delay));
  }

  /**
   * Also runs the task once at this instant, when the delta cycles have died down, like Verilog's
   * non-blocking assignments. All tasks that wait for that run in one delta cycle.
   */
  public void wakeWhenSettled() {
    simulation.activateWhenSettled(this);
  }

  /** Also runs the task once at the start: when the simulation next runs, with all ports bound. */
  public Task runAtStart() {
    simulation.hierarchy().runAtStart(this);
    return this;
  }

  /** Also runs the task whenever one of these events is notified. */
  public Task sensitiveTo(Event... events) {
    for (Event event : events) {
      event.addListener(this);
    }
    return this;
  }

  /** The time of the pending wake-up, or {@link Long#MAX_VALUE} if there is none. */
  public long wakeTime() {
    return wakeTime == ASLEEP ? Long.MAX_VALUE : wakeTime;
  }

  /** Drops a wake-up whose instant has not begun. */
  public void cancel() {
    if (wakeTime != ASLEEP) {
      simulation.timed().remove(this);
      wakeTime = ASLEEP;
    }
  }

  void run() {
    runnable = false;
    action.run();
  }
}
