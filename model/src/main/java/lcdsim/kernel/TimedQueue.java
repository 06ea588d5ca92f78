package lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The tasks that have a wake-up pending. Those due at one instant leave in the order they came. The
 * usual handful stay in a sorted array, which is fastest. When that is full it is emptied into a
 * wheel, so the wheel's tasks are always the older ones.
 */
final class TimedQueue {
  private static final int MAX_SORTED = 16;
  private static final int NOT_IN_THE_WHEEL = -1;

  /** Latest first, so that the next task leaves from the end. */
  private final Task[] sorted = new Task[MAX_SORTED];

  private int sortedCount;
  private final TimingWheel wheel = new TimingWheel();

  /**
   * No task is due before this. It answers most questions, since a bus master asks at each edge.
   */
  private long quietUntil = Long.MAX_VALUE;

  /**
   * The first task, if it is due by that limit. The simulation must then go on to that task's time
   * or to the limit before it adds a task.
   */
  @Nullable Task firstDueBy(long limit) {
    if (limit < quietUntil) {
      return null;
    }
    Task first = sortedCount == 0 ? null : sorted[sortedCount - 1];
    long time = first == null ? Long.MAX_VALUE : first.wakeTime;
    if (wheel.isEmpty()) {
      quietUntil = time;
    } else {
      Task older = wheel.firstDueBy(Math.min(limit, time));
      if (older != null) {
        return older;
      }
    }
    return time <= limit ? first : null;
  }

  /** The earliest wake-up after that time, or {@link Long#MAX_VALUE}. */
  long firstTimeAfter(long time) {
    long first = wheel.isEmpty() ? Long.MAX_VALUE : wheel.firstTimeAfter(time);
    for (int i = 0; i < sortedCount && sorted[i].wakeTime > time; i++) {
      first = Math.min(first, sorted[i].wakeTime);
    }
    return first;
  }

  void add(Task task) {
    if (sortedCount == MAX_SORTED) {
      emptyIntoTheWheel();
    }
    quietUntil = Math.min(quietUntil, task.wakeTime);
    task.slot = NOT_IN_THE_WHEEL;
    int at = sortedCount++;
    for (; at > 0 && sorted[at - 1].wakeTime <= task.wakeTime; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = task;
  }

  void remove(Task task) {
    if (task.slot != NOT_IN_THE_WHEEL) {
      wheel.remove(task);
      return;
    }
    int at = --sortedCount;
    if (sorted[at] != task) {
      while (sorted[at] != task) {
        at--;
      }
      System.arraycopy(sorted, at + 1, sorted, at, sortedCount - at);
    }
  }

  private void emptyIntoTheWheel() {
    while (sortedCount > 0) {
      wheel.add(sorted[--sortedCount]);
    }
  }
}
