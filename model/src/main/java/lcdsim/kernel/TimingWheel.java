package lcdsim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any number of tasks by their wake-up, at a cost for each that does not grow with their number.
 *
 * <p>Times are read as numbers of base 64. A task lies at the level of the highest digit in which
 * its time differs from the wheel's, in the slot for its value of that digit. So a slot of level 0
 * holds one instant. When the wheel reaches a slot of a higher level, that slot's tasks move to
 * lower ones. A slot is a ring of tasks in the order they came.
 */
final class TimingWheel {
  private static final int DIGIT_BITS = 6;
  private static final int SLOTS = 1 << DIGIT_BITS;
  private static final int LEVELS = Long.SIZE / DIGIT_BITS + 1;

  private final @Nullable Task[] firsts = new Task[LEVELS * SLOTS];

  /** For each level, a bit for each slot that holds a task. */
  private final long[] usedSlots = new long[LEVELS];

  private int usedLevels;

  /** No task is due before this. */
  private long time;

  boolean isEmpty() {
    return usedLevels == 0;
  }

  void add(Task task) {
    int level =
        (Long.SIZE - 1 - Long.numberOfLeadingZeros((task.wakeTime ^ time) | 1)) / DIGIT_BITS;
    int digit = (int) (task.wakeTime >>> (level * DIGIT_BITS)) & (SLOTS - 1);
    task.slot = level * SLOTS + digit;
    Task first = firsts[task.slot];
    if (first == null) {
      firsts[task.slot] = task;
      link(task, task);
      usedSlots[level] |= 1L << digit;
      usedLevels |= 1 << level;
    } else {
      link(first.previous, task);
      link(task, first);
    }
  }

  void remove(Task task) {
    if (task.next == task) {
      empty(task.slot);
      return;
    }
    link(task.previous, task.next);
    if (firsts[task.slot] == task) {
      firsts[task.slot] = task.next;
    }
  }

  /**
   * The first task, if it is due by that limit. The wheel turns as far as that task or the limit,
   * so no task may be added for an earlier time afterwards.
   */
  @Nullable Task firstDueBy(long limit) {
    while (!isEmpty()) {
      int level = Integer.numberOfTrailingZeros(usedLevels);
      int slot = level * SLOTS + Long.numberOfTrailingZeros(usedSlots[level]);
      Task first = Objects.requireNonNull(firsts[slot]);
      long start = first.wakeTime & (-1L << (level * DIGIT_BITS));
      if (start > limit) {
        return null;
      }
      if (level == 0 || (first.next == first && first.wakeTime <= limit)) {
        return first;
      }
      time = start;
      empty(slot);
      Task last = first.previous;
      for (Task task = first; task != last; ) {
        Task next = task.next;
        add(task);
        task = next;
      }
      add(last);
    }
    return null;
  }

  /** The earliest wake-up after that time, or {@link Long#MAX_VALUE}. The wheel stays as it is. */
  long firstTimeAfter(long after) {
    long earliest = Long.MAX_VALUE;
    for (int slot = 0; slot < firsts.length && earliest == Long.MAX_VALUE; slot++) {
      Task first = firsts[slot];
      for (Task task = first; task != null; task = task.next == first ? null : task.next) {
        earliest = task.wakeTime > after ? Math.min(earliest, task.wakeTime) : earliest;
      }
    }
    return earliest;
  }

  private void empty(int slot) {
    int level = slot / SLOTS;
    firsts[slot] = null;
    usedSlots[level] &= ~(1L << (slot % SLOTS));
    if (usedSlots[level] == 0) {
      usedLevels &= ~(1 << level);
    }
  }

  private static void link(Task before, Task after) {
    before.next = after;
    after.previous = before;
  }
}
