package lcdsim.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The scheduler, with SystemC's semantics: at one instant every runnable task is evaluated, then
 * the signals they wrote are updated, and so on in delta cycles until nothing changes. Time then
 * jumps to the next timed task, so idle time costs nothing. A simulation belongs to one thread.
 *
 * <p>In a {@linkplain #thread thread process}, the calls that run the simulation block that process
 * until the simulation has got there. Code that drives a simulation thus works in a process too.
 */
public final class Simulation implements AutoCloseable {
  private static final int MAX_DELTA_CYCLES = 10_000;

  /** The last delta cycles before the limit, whose changing signals the error names. */
  private static final int REPORTED_DELTA_CYCLES = 20;

  private static final int MAX_RUNS_IN_A_DELTA_CYCLE = 1_000_000;

  private final Hierarchy hierarchy = new Hierarchy(this);
  private final ThreadProcesses threads = new ThreadProcesses(this);
  private long tasksMade;
  private long now;
  private long runsUntil;
  private boolean settling;

  private final TimedQueue timed = new TimedQueue();
  private final List<Task> awaitingQuiet = new ArrayList<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();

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
    return new Signal(null, new Net(this), 0, width);
  }

  /** As {@link #signal(int)}, with a name for errors and traces. */
  public Signal signal(String name, int width) {
    return hierarchy.signal(Hierarchy.fullName("", name), new Net(this), width);
  }

  /**
   * A signal with a driver for each process that writes it, like an {@code sc_signal_rv}. A bit is
   * z while nothing drives it, and x while drivers disagree.
   */
  public Signal resolvedSignal(String name, int width) {
    return hierarchy.signal(Hierarchy.fullName("", name), new ResolvedNet(this), width);
  }

  /**
   * A resolved signal that joins the two sides of a device's bidirectional pin, such as {@code
   * Lcd.pin} and {@code Lcd.output}. What the processes drive goes to {@code toDevice}, and the
   * signal shows that resolved with {@code fromDevice}.
   */
  public Signal resolvedSignal(String name, Signal toDevice, Signal fromDevice) {
    requireSame(toDevice.simulation(), toDevice);
    requireSame(fromDevice.simulation(), fromDevice);
    if (toDevice.width() != fromDevice.width()) {
      throw new IllegalArgumentException(
          "cannot join "
              + toDevice
              + " and "
              + fromDevice
              + ": their widths are "
              + toDevice.width()
              + " and "
              + fromDevice.width());
    }
    ResolvedNet net = new ResolvedNet(this);
    Signal signal = hierarchy.signal(Hierarchy.fullName("", name), net, toDevice.width());
    net.attach(toDevice, fromDevice);
    return signal;
  }

  /** The signals that were made with a name, and all ports, in the order they were made. */
  public List<Signal> signals() {
    return hierarchy.signals();
  }

  /** A new event. */
  public Event event(String name) {
    return new Event(this, Hierarchy.fullName("", name));
  }

  /** A task that runs {@code action} whenever it is woken, or one of these signals changes. */
  public Task task(Runnable action, Signal... sensitivity) {
    Task task = new Task(this, action);
    for (Signal signal : sensitivity) {
      signal.wakes(task);
    }
    return task;
  }

  /**
   * A number that rises with each task, process and event that is made.
   *
   * @deprecated It serves lcdsim's own fast paths, and a test has no use for it.
   */
  @Deprecated
  public long tasksMade() {
    return tasksMade;
  }

  /** A process that starts when the simulation next runs, and may block; an {@code SC_THREAD}. */
  public ThreadProcess thread(String name, Runnable body) {
    return threads.create(Hierarchy.fullName("", name), body);
  }

  /** Blocks the calling thread process for that many picoseconds, or with 0 for a delta cycle. */
  public void sleep(long delay) {
    threads.caller("sleep").waitFor(delay);
  }

  /** Blocks the calling thread process until one of these events is notified. */
  public void waitFor(Event... events) {
    threads.caller("waitFor").waitFor(events);
  }

  /** The same for at most that many picoseconds; false if they passed without an event. */
  public boolean waitFor(long timeout, Event... events) {
    return threads.caller("waitFor").waitFor(timeout, events);
  }

  /** Blocks the calling thread process while a condition on these signals is false. */
  public void waitUntil(BooleanSupplier condition, Signal... signals) {
    threads.caller("waitUntil").waitUntil(condition, signals);
  }

  /** Runs everything up to and including that time. */
  public void runUntil(long time) {
    if (time < now) {
      throw new IllegalArgumentException("time " + time + " ps is in the past");
    }
    if (settling) {
      threads.blockUntilQuiet(time);
      return;
    }
    runDeltaCycles();
    Task first = timed.firstDueBy(time);
    if (first != null) {
      runsUntil = time;
      try {
        for (; first != null; first = timed.firstDueBy(time)) {
          runInstantOf(first);
        }
      } finally {
        runsUntil = now;
      }
    }
    now = time;
  }

  /** Runs for that many picoseconds. */
  public void runFor(long duration) {
    runUntil(Time.after(now, duration));
  }

  /** Runs the next instant at which a task is due; false if there is none. */
  public boolean step() {
    if (settling) {
      return threads.blockForOneInstant();
    }
    runDeltaCycles();
    Task first = timed.firstDueBy(Long.MAX_VALUE);
    if (first == null) {
      return false;
    }
    runInstantOf(first);
    return true;
  }

  /**
   * For a running task: the time before which nothing else can happen unless it causes it.
   *
   * @deprecated It serves lcdsim's own fast paths, and a test has no use for it.
   */
  @Deprecated
  public long quietUntil() {
    boolean alone = runnableCount == 1 && writtenCount == 0 && awaitingQuiet.isEmpty();
    return alone ? Math.max(now, Math.min(runsUntil, timed.firstTimeAfter(now - 1))) : now;
  }

  /** Runs delta cycles until the present instant is quiet. */
  public void settle() {
    if (settling) {
      threads.blockUntilQuiet(now);
    } else {
      runDeltaCycles();
    }
  }

  /**
   * Runs {@code action} when the simulation next runs, before ports are checked and processes
   * start, like SystemC's {@code before_end_of_elaboration}. If it throws, the next run tries it
   * again.
   */
  public void onElaboration(Runnable action) {
    hierarchy.beforeElaboration(action);
  }

  /** Runs {@code action} once, at {@link #close}. The last to be added runs first. */
  public void onClose(Runnable action) {
    closers.push(action);
  }

  /**
   * Ends the thread processes that are blocked, and their Java threads, and then runs what {@link
   * #onClose} was given. Tasks stay as they are.
   */
  @Override
  public void close() {
    boolean wasSettling = settling;
    settling = true; // A process that unwinds must not run the simulation.
    try {
      threads.endAll();
    } finally {
      settling = wasSettling;
      runClosers();
    }
  }

  /** One that throws does not keep the others from running. */
  private void runClosers() {
    Runnable next = closers.poll();
    if (next != null) {
      try {
        next.run();
      } finally {
        runClosers();
      }
    }
  }

  private void runDeltaCycles() {
    if (!hasNextDeltaCycle()) {
      return;
    }
    settling = true;
    try {
      for (int delta = 0; hasNextDeltaCycle(); delta++) {
        if (delta == MAX_DELTA_CYCLES - REPORTED_DELTA_CYCLES) {
          settleOrReportLoop();
          return;
        }
        evaluate();
        update();
      }
    } catch (RuntimeException | Error thrown) {
      dropBegunTasks();
      throw thrown;
    } finally {
      settling = false;
    }
  }

  /** When nothing else is left, the tasks that were waiting for that make one. */
  private boolean hasNextDeltaCycle() {
    if ((runnableCount | writtenCount) != 0) {
      return true;
    }
    if (awaitingQuiet.isEmpty()) {
      return false;
    }
    for (int i = 0; i < awaitingQuiet.size(); i++) {
      activate(awaitingQuiet.get(i));
    }
    awaitingQuiet.clear();
    return true;
  }

  private void settleOrReportLoop() {
    Set<String> changing = new LinkedHashSet<>();
    for (int delta = 0; hasNextDeltaCycle(); delta++) {
      if (delta == REPORTED_DELTA_CYCLES) {
        throw new IllegalStateException(
            "signals oscillate at " + now + " ps: " + String.join(", ", changing));
      }
      evaluate();
      for (int i = 0; i < writtenCount; i++) {
        changing.addAll(written[i].changingNames());
      }
      update();
    }
  }

  private void runInstantOf(Task first) {
    now = first.wakeTime;
    for (Task task = first; task != null; task = timed.firstDueBy(now)) {
      timed.remove(task);
      task.wakeTime = Task.ASLEEP;
      activate(task);
    }
    runDeltaCycles();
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

  void countTask() {
    tasksMade++;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  ThreadProcesses threads() {
    return threads;
  }

  /** Null for the code that runs the simulation from outside. */
  @Nullable Task runningTask() {
    int begun = begunCount();
    return begun > 0 ? runnable[begun - 1] : null;
  }

  /** Found by a search when needed, because keeping a count slows every edge by a fifth. */
  private int begunCount() {
    int count = runnableCount;
    while (count > 0 && runnable[count - 1].runnable) {
      count--;
    }
    return count;
  }

  /** After a task has thrown, the next run goes on with the tasks after it. */
  private void dropBegunTasks() {
    int begun = begunCount();
    runnableCount -= begun;
    System.arraycopy(runnable, begun, runnable, 0, runnableCount);
  }

  /** For a running task: whether nothing else is left to happen at this instant. */
  boolean isLastOfInstant() {
    return begunCount() == runnableCount
        && writtenCount == 0
        && awaitingQuiet.isEmpty()
        && !isDueBy(now);
  }

  /** The first wake-up after the present instant, or {@link Long#MAX_VALUE}. */
  long nextInstant() {
    return timed.firstTimeAfter(now);
  }

  /** See {@link TimedQueue#firstDueBy} for what must follow. */
  boolean isDueBy(long time) {
    return timed.firstDueBy(time) != null;
  }

  /** Processes that wake each other at once never end their delta cycle, so they need a limit. */
  void checkForLoopThrough(Event event) {
    if (runnableCount > MAX_RUNS_IN_A_DELTA_CYCLE) {
      throw new IllegalStateException(event + " is notified without end at " + now + " ps");
    }
  }

  void requireSame(Simulation other, Object part) {
    if (other != this) {
      throw new IllegalArgumentException(part + " belongs to another simulation");
    }
  }

  /** The task's wake-up time has come, or something that it is sensitive to has happened. */
  void activate(Task task) {
    if (task.isTrigger) {
      task.run();
    } else if (!task.runnable) {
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

  TimedQueue timed() {
    return timed;
  }

  void activateWhenSettled(Task task) {
    awaitingQuiet.add(task);
  }
}
