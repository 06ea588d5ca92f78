package lcdsim.rtl.cosim;

import lcdsim.chip.scan.PadRow;

/** Turns the model's row of pads, a bit plane for each level, into the RTL's three bits a pad. */
final class PadPacker {
  /** So many codes fit in a word, and three such groups leave one pad of 64 over. */
  private static final int GROUP = 21;

  private final long[] sample;
  private final int offset;

  /** The three bits of the codes as last packed, a plane each. Most words don't change. */
  private final long[] packed;

  /** Packs into {@code sample} from {@code offset} on, where it must find zeros. */
  PadPacker(int words, long[] sample, int offset) {
    this.sample = sample;
    this.offset = offset;
    packed = new long[SampleLayout.CODE_BITS * words];
  }

  void pack(PadRow row) {
    long[] planes = row.planes();
    int words = row.words();
    for (int word = 0; word < words; word++) {
      long ones = 0;
      long twos = 0;
      long fours = 0;
      for (int level = 1, i = words + word; i < planes.length; level++, i += words) {
        ones |= (level & 1) == 0 ? 0 : planes[i];
        twos |= (level & 2) == 0 ? 0 : planes[i];
        fours |= (level & 4) == 0 ? 0 : planes[i];
      }
      int at = SampleLayout.CODE_BITS * word;
      if (ones != packed[at] || twos != packed[at + 1] || fours != packed[at + 2]) {
        packed[at] = ones;
        packed[at + 1] = twos;
        packed[at + 2] = fours;
        store(offset + at, ones, twos, fours);
      }
    }
  }

  private void store(int at, long ones, long twos, long fours) {
    long second = codes(ones, twos, fours, GROUP);
    long third = codes(ones, twos, fours, 2 * GROUP);
    long lastPad = (ones >>> 63) | (twos >>> 63) << 1 | (fours >>> 63) << 2;
    sample[at] = codes(ones, twos, fours, 0) | second << 63;
    sample[at + 1] = second >>> 1 | third << 62;
    sample[at + 2] = third >>> 2 | lastPad << 61;
  }

  private static long codes(long ones, long twos, long fours, int first) {
    return spread(ones >>> first) | spread(twos >>> first) << 1 | spread(fours >>> first) << 2;
  }

  /** Moves bit n of the low 21 to bit 3n, by halving the distance five times. */
  private static long spread(long plane) {
    long bits = plane & 0x1F_FFFF;
    bits = (bits | bits << 32) & 0x001F_0000_0000_FFFFL;
    bits = (bits | bits << 16) & 0x001F_0000_FF00_00FFL;
    bits = (bits | bits << 8) & 0x100F_00F0_0F00_F00FL;
    bits = (bits | bits << 4) & 0x10C3_0C30_C30C_30C3L;
    return (bits | bits << 2) & 0x1249_2492_4924_9249L;
  }
}
