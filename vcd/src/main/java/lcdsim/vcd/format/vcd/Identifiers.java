package lcdsim.vcd.format.vcd;

import java.util.Arrays;

/** Numbers a VCD's identifier codes from 0, and finds them again without leaving the buffer. */
final class Identifiers {
  static final int UNDECLARED = -1;

  private static final long TWO_ASCII_BYTES = 0x7F7F;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Id + 1 by key, for codes of up to two ASCII characters. */
  private final int[] direct = new int[(int) TWO_ASCII_BYTES + 1];

  /** Id + 1 of the other codes: open addressing, at most half full. */
  private int[] slots = new int[64];

  /** By id. A code of up to seven bytes is its own key; a longer one has a negative hash. */
  private long[] keys = new long[32];

  /** By id, for negative keys only. */
  private byte[][] longCodes = {};

  private int count;

  int count() {
    return count;
  }

  /** The id of the code from {@code from} to the end of the current token. */
  int find(Tokens tokens, int from) {
    int length = tokens.end - from;
    if (length < Long.BYTES) {
      return findShort(tokens.wordAt(from), length);
    }
    long key = key(tokens, from);
    for (int slot = firstSlot(key); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (keys[id] == key && isCode(longCodes[id], tokens, from)) {
        return id;
      }
    }
    return UNDECLARED;
  }

  /** The id of the code in a word's first bytes. One of eight bytes counts as undeclared. */
  int findShort(long word, int length) {
    long key = lowBytes(word, length);
    return (key & ~TWO_ASCII_BYTES) == 0 ? direct[(int) key] - 1 : findHashed(key);
  }

  /** The id of the current token, which gets the next one if it is new. */
  int declare(Tokens tokens) {
    int known = find(tokens, tokens.start);
    if (known != UNDECLARED) {
      return known;
    }
    int id = count++;
    if (id == keys.length) {
      keys = Arrays.copyOf(keys, 2 * id);
      slots = new int[4 * id];
      for (int old = 0; old < id; old++) {
        insert(old);
      }
    }
    keys[id] = key(tokens, tokens.start);
    if (keys[id] < 0) {
      longCodes = id < longCodes.length ? longCodes : Arrays.copyOf(longCodes, keys.length);
      longCodes[id] = Arrays.copyOfRange(tokens.bytes, tokens.start, tokens.end);
    }
    insert(id);
    return id;
  }

  /** Whether a longer code begins with this one, so that it may be what is left of that. */
  boolean beginsAnother(Tokens tokens, int from) {
    int length = tokens.end - from;
    long key = key(tokens, from);
    for (int id = 0; id < count(); id++) {

      boolean begins =
          keys[id] < 0
              ? longCodes[id].length > length
                  && Arrays.equals(longCodes[id], 0, length, tokens.bytes, from, tokens.end)
              : key >= 0 && keys[id] != key && lowBytes(keys[id], length) == key;
      if (begins) {
        return true;
      }
    }
    return false;
  }

  private void insert(int id) {
    long key = keys[id];
    if ((key & ~TWO_ASCII_BYTES) == 0) {
      direct[(int) key] = id + 1;
      return;
    }
    int slot = firstSlot(key);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = id + 1;
  }

  private int findHashed(long key) {
    for (int slot = firstSlot(key); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (keys[slots[slot] - 1] == key) {
        return slots[slot] - 1;
      }
    }
    return UNDECLARED;
  }

  private int firstSlot(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  private static boolean isCode(byte[] code, Tokens tokens, int from) {
    return Arrays.equals(code, 0, code.length, tokens.bytes, from, tokens.end);
  }

  private static long key(Tokens tokens, int from) {
    int length = tokens.end - from;
    if (length < Long.BYTES) {
      return lowBytes(tokens.wordAt(from), length);
    }
    long hash = 0;
    for (int at = from; at < tokens.end; at++) {
      hash = (hash + tokens.bytes[at]) * GOLDEN_RATIO;
    }
    return hash | Long.MIN_VALUE;
  }

  private static long lowBytes(long word, int count) {
    return word & ((1L << (Byte.SIZE * count)) - 1);
  }
}
