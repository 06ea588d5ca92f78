package lcdsim.vcd.diff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/** The numbers from 0 up, grouped by a key. It keeps no keys, and so takes a few bytes for each. */
final class Groups {
  static final int NONE = -1;

  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final IntFunction<Object> keyOf;

  /** The first member of each group: open addressing, at most two thirds full. */
  private final int[] slots;

  private final int[] next;
  private final BitSet firsts = new BitSet();

  Groups(int count, IntFunction<Object> keyOf) {
    this.keyOf = keyOf;
    slots = new int[count + count / 2 + 1];
    Arrays.fill(slots, NONE);
    next = new int[count];
    for (int member = count - 1; member >= 0; member--) {
      int slot = slotOf(keyOf.apply(member));
      next[member] = slots[slot];
      slots[slot] = member;
      firsts.set(member);
      if (next[member] != NONE) {
        firsts.clear(next[member]);
      }
    }
  }

  /** The first member of every group, in order. */
  int[] firsts() {
    return firsts.stream().toArray();
  }

  int first(Object key) {
    return slots[slotOf(key)];
  }

  int next(int member) {
    return next[member];
  }

  private int slotOf(Object key) {
    int slot =
        (int)
            ((Integer.toUnsignedLong(key.hashCode() * GOLDEN_RATIO) * slots.length)
                >>> Integer.SIZE);
    while (slots[slot] != NONE && !keyOf.apply(slots[slot]).equals(key)) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }
}
