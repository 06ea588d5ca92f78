package lcdsim.output.excerpt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.bus.TimedWords;

/** A ring of the latest pin changes. */
final class PinHistory {
  /** The changes that an excerpt shows before and after its interval, and inside each end of it. */
  static final int CONTEXT = 10;

  /**
   * The changes of a whole serial word. A fault that shows as a word ends may have begun with it.
   */
  static final int WORD = 26;

  private final TimedWords changes;

  /** {@code capacity} is a power of two, 256 or more. */
  PinHistory(int capacity) {
    changes = new TimedWords(capacity);
  }

  /** The number of changes ever added. */
  long count() {
    return changes.count();
  }

  /** Ignores a repeat of the present levels. */
  void add(long ps, int value, int unknown) {
    if (changes.endsWith(value, unknown)) {
      return;
    }
    // Delta cycles share a time, and only the last one's levels are ever seen on a wire.
    if (count() > 1 && changes.time(count() - 1) == ps) {
      changes.removeLast();
    }
    changes.add(ps, value, unknown);
  }

  /** Empty if the ring no longer reaches back to the start. */
  Optional<Excerpt> around(long startPs, long endPs, int changesBefore) {
    long oldest = changes.oldest();
    if (count() == 0 || (oldest > 0 && changes.time(oldest) > startPs)) {
      return Optional.empty();
    }
    long start = lastAtOrBefore(startPs, oldest);
    long end = lastAtOrBefore(endPs, oldest);
    List<Excerpt.Step> steps = new ArrayList<>();
    long next = Math.max(oldest, start - changesBefore);
    while (next <= Math.min(count() - 1, end + CONTEXT)) {
      long through = next == start + CONTEXT ? Math.max(next, end - CONTEXT) : next;
      steps.add(step(next, through));
      next = through + 1;
    }
    return Optional.of(new Excerpt(steps, startPs, endPs));
  }

  private Excerpt.Step step(long first, long last) {
    int value = changes.value(first);
    int unknown = changes.unknown(first);
    int busy = 0;
    for (long i = first + 1; i <= last; i++) {
      busy |= (changes.value(i) ^ value) | (changes.unknown(i) ^ unknown);
    }
    return new Excerpt.Step(changes.time(first), value, unknown, busy);
  }

  private long lastAtOrBefore(long ps, long oldest) {
    long index = count() - 1;
    while (index > oldest && changes.time(index) > ps) {
      index--;
    }
    return index;
  }
}
