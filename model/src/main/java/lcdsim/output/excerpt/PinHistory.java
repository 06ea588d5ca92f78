package lcdsim.output.excerpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A ring of the latest pin changes. */
final class PinHistory {
  /** The changes that an excerpt shows before and after its interval, and inside each end of it. */
  static final int CONTEXT = 10;

  /**
   * The changes of a whole serial word. A fault that shows as a word ends may have begun with it.
   */
  static final int WORD = 26;

  private static final int FIRST_LENGTH = 1 << 8;

  private final int capacity;
  private long[] times = new long[FIRST_LENGTH];
  private int[] values = new int[FIRST_LENGTH];
  private int[] unknowns = new int[FIRST_LENGTH];
  private long count;

  /** {@code capacity} is a power of two, 256 or more. */
  PinHistory(int capacity) {
    this.capacity = capacity;
  }

  /** The number of changes ever added. */
  long count() {
    return count;
  }

  /** Ignores a repeat of the present levels. */
  void add(long ps, int value, int unknown) {
    if (count > 0 && values[slot(count - 1)] == value && unknowns[slot(count - 1)] == unknown) {
      return;
    }
    if (count == times.length && count < capacity) {
      times = Arrays.copyOf(times, 2 * times.length);
      values = Arrays.copyOf(values, times.length);
      unknowns = Arrays.copyOf(unknowns, times.length);
    }
    // Delta cycles share a time, and only the last one's levels are ever seen on a wire.
    int slot = slot(count > 1 && times[slot(count - 1)] == ps ? count - 1 : count++);
    times[slot] = ps;
    values[slot] = value;
    unknowns[slot] = unknown;
  }

  /** Empty if the ring no longer reaches back to the start. */
  Optional<Excerpt> around(long startPs, long endPs, int changesBefore) {
    long oldest = oldest();
    if (count == 0 || (oldest > 0 && times[slot(oldest)] > startPs)) {
      return Optional.empty();
    }
    long start = lastAtOrBefore(startPs, oldest);
    long end = lastAtOrBefore(endPs, oldest);
    List<Excerpt.Step> steps = new ArrayList<>();
    long next = Math.max(oldest, start - changesBefore);
    while (next <= Math.min(count - 1, end + CONTEXT)) {
      long through = next == start + CONTEXT ? Math.max(next, end - CONTEXT) : next;
      steps.add(step(next, through));
      next = through + 1;
    }
    return Optional.of(new Excerpt(steps, startPs, endPs));
  }

  private Excerpt.Step step(long first, long last) {
    int value = values[slot(first)];
    int unknown = unknowns[slot(first)];
    int busy = 0;
    for (long i = first + 1; i <= last; i++) {
      busy |= (values[slot(i)] ^ value) | (unknowns[slot(i)] ^ unknown);
    }
    return new Excerpt.Step(times[slot(first)], value, unknown, busy);
  }

  private long lastAtOrBefore(long ps, long oldest) {
    long index = count - 1;
    while (index > oldest && times[slot(index)] > ps) {
      index--;
    }
    return index;
  }

  private long oldest() {
    return Math.max(0, count - capacity);
  }

  private int slot(long index) {
    return (int) index & (capacity - 1);
  }
}
