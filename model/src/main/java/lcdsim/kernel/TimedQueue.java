package lcdsim.kernel;

import java.util.Arrays;

/**
 * The tasks that have a wake-up pending, as a binary heap. Tasks due at one instant leave in the
 * order they came. Each task knows its place, so that cancelling needs no search.
 */
final class TimedQueue {
  private Task[] heap = new Task[8];
  private int count;
  private long added;
  private long firstTime = Long.MAX_VALUE;

  /** The earliest wake-up, or {@link Long#MAX_VALUE}. */
  long firstTime() {
    return firstTime;
  }

  /** The earliest wake-up after that time, or {@link Long#MAX_VALUE}. */
  long firstTimeAfter(long time) {
    return firstTimeAfter(time, 0);
  }

  boolean isDueBy(long time) {
    return firstTime <= time && count > 0;
  }

  void add(Task task) {
    if (count == heap.length) {
      heap = Arrays.copyOf(heap, 2 * count);
    }
    task.queueOrder = added++;
    rise(task, count++);
    firstTime = heap[0].wakeTime;
  }

  Task removeFirst() {
    Task first = heap[0];
    remove(first);
    return first;
  }

  void remove(Task task) {
    Task last = heap[--count];
    if (last != task) {
      // The last task mostly belongs near the bottom, so the gap sinks all the way down first.
      // That takes one comparison a level, where sinking the task would take two.
      int gap = task.queuePlace;
      for (int child = 2 * gap + 1; child < count; child = 2 * gap + 1) {
        child += child + 1 < count && precedes(heap[child + 1], heap[child]) ? 1 : 0;
        put(heap[child], gap);
        gap = child;
      }
      rise(last, gap);
    }
    firstTime = count == 0 ? Long.MAX_VALUE : heap[0].wakeTime;
  }

  private void rise(Task task, int gap) {
    int place = gap;
    while (place > 0 && precedes(task, heap[(place - 1) >> 1])) {
      put(heap[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    put(task, place);
  }

  private void put(Task task, int place) {
    heap[place] = task;
    task.queuePlace = place;
  }

  private long firstTimeAfter(long time, int place) {
    if (place >= count) {
      return Long.MAX_VALUE;
    }
    return heap[place].wakeTime > time
        ? heap[place].wakeTime
        : Math.min(firstTimeAfter(time, 2 * place + 1), firstTimeAfter(time, 2 * place + 2));
  }

  private static boolean precedes(Task one, Task other) {
    return one.wakeTime == other.wakeTime
        ? one.queueOrder < other.queueOrder
        : one.wakeTime < other.wakeTime;
  }
}
