package lcdsim.chip.scan;

import java.util.Arrays;

/**
 * The levels of a row of pads, as one bit plane for each level: a pad's bit is set in exactly one.
 * Changes are then a few XORs, however many pads there are.
 */
public final class PadRow {
  private final int count;
  private final int words;
  private final long[] present;
  private final long[] planes;

  public PadRow(int count, int levels, int startLevel) {
    this.count = count;
    words = wordsFor(count);
    present = new long[words];
    Arrays.fill(present, -1L);
    present[words - 1] = -1L >>> (Long.SIZE * words - count);
    planes = new long[levels * words];
    fill(startLevel);
  }

  public static int wordsFor(int pads) {
    return (pads + Long.SIZE - 1) / Long.SIZE;
  }

  public int count() {
    return count;
  }

  public int words() {
    return words;
  }

  /** Pad n at a level is bit n % 64 of element level × words + n / 64. Callers only read it. */
  public long[] planes() {
    return planes;
  }

  public int level(int pad) {
    int level = 0;
    while ((planes[level * words + pad / Long.SIZE] & (1L << pad)) == 0) {
      level++;
    }
    return level;
  }

  /** Puts each pad's level into {@code levels}, from {@code offset} on. */
  public void unpack(byte[] levels, int offset) {
    for (int i = 0; i < planes.length; i++) {
      int base = offset + (i % words) * Long.SIZE;
      byte level = (byte) (i / words);
      for (long pads = planes[i]; pads != 0; pads &= pads - 1) {
        levels[base + Long.numberOfTrailingZeros(pads)] = level;
      }
    }
  }

  void fill(int level) {
    Arrays.fill(planes, 0);
    System.arraycopy(present, 0, planes, level * words, words);
  }

  /** Moves the pads of one word whose bits are set from one level to another. */
  void move(int word, long pads, int from, int to) {
    long moved = planes[from * words + word] & pads;
    planes[from * words + word] ^= moved;
    planes[to * words + word] |= moved;
  }

  void movePad(int pad, int from, int to) {
    move(pad / Long.SIZE, 1L << pad, from, to);
  }
}
