package lcdsim.bus;

import java.util.Arrays;

/**
 * A series of four-state words with their times, in bounded memory. Once it is full, each new word
 * replaces the oldest; a user who wants the first words stops at {@link #isFull}.
 */
public final class TimedWords {
  private static final int FIRST_LENGTH = 1 << 8;
  private static final int GROWTH = 4;

  private final int capacity;
  private long[] times = new long[FIRST_LENGTH];
  private int[] values = new int[FIRST_LENGTH];
  private int[] unknowns = new int[FIRST_LENGTH];
  private long count;

  /** {@code capacity} is a power of two, 256 or more. */
  public TimedWords(int capacity) {
    this.capacity = capacity;
  }

  public void add(long time, int value, int unknown) {
    if (count == times.length && count < capacity) {
      int length = Math.min(capacity, GROWTH * times.length);
      times = Arrays.copyOf(times, length);
      values = Arrays.copyOf(values, length);
      unknowns = Arrays.copyOf(unknowns, length);
    }
    int slot = slot(count++);
    times[slot] = time;
    values[slot] = value;
    unknowns[slot] = unknown;
  }

  /** Whether that word would repeat the latest. */
  public boolean endsWith(int value, int unknown) {
    return count > 0 && value(count - 1) == value && unknown(count - 1) == unknown;
  }

  public void removeLast() {
    count--;
  }

  public void clear() {
    count = 0;
  }

  /** The number of words ever added, which is also the next one's index. */
  public long count() {
    return count;
  }

  /** The index of the oldest word that is still kept. */
  public long oldest() {
    return Math.max(0, count - capacity);
  }

  public boolean isFull() {
    return count >= capacity;
  }

  public long time(long index) {
    return times[slot(index)];
  }

  public int value(long index) {
    return values[slot(index)];
  }

  public int unknown(long index) {
    return unknowns[slot(index)];
  }

  private int slot(long index) {
    return (int) index & (capacity - 1);
  }
}
