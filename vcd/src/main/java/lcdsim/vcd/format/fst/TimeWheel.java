package lcdsim.vcd.format.fst;

import java.util.Arrays;

/** Signals that wait for their next change, in a list for each place in a block's times. */
final class TimeWheel {
  static final int NONE = -1;

  /** A signal that waits for longer than this is passed over once in each turn. */
  private static final int MAX_SLOTS = 1 << 18;

  // By id.
  private final int[] dueAt;
  private final int[] links;

  private int[] slots = {};
  private int mask;
  private int now;

  /** What is left of the list of the present slot. */
  private int current;

  TimeWheel(int signals) {
    dueAt = new int[signals];
    links = new int[signals];
  }

  /** Empties it for a block of that many times, before the first of which it then stands. */
  void reset(int times) {
    mask = 2 * Integer.highestOneBit(Math.min(times, MAX_SLOTS - 1) | 1) - 1;
    slots = slots.length > mask ? slots : new int[mask + 1];
    Arrays.fill(slots, 0, mask + 1, NONE);
    now = -1;
    current = NONE;
  }

  int now() {
    return now;
  }

  void add(int id, int timeIndex) {
    dueAt[id] = timeIndex;
    if (timeIndex == now) {
      links[id] = current;
      current = id;
    } else {
      links[id] = slots[timeIndex & mask];
      slots[timeIndex & mask] = id;
    }
  }

  /** Takes a signal that is due now; {@link #NONE} if there is no more. */
  int poll() {
    while (current != NONE) {
      int id = current;
      current = links[id];
      if (dueAt[id] == now) {
        return id;
      }
      add(id, dueAt[id]);
    }
    return NONE;
  }

  void advance() {
    now++;
    current = slots[now & mask];
    slots[now & mask] = NONE;
  }
}
