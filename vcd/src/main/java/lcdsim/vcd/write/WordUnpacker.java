package lcdsim.vcd.write;

import java.util.List;

/** The encoder's side of {@link PackedVariables}: writes the variables that each word changes. */
abstract sealed class WordUnpacker implements ChangeLog.Player
    permits VcdWordUnpacker, FstWordUnpacker {
  // By bit of the word: the variable that has it, and all of that variable's bits.
  final int[] variables = new int[Integer.SIZE];
  final int[] masks = new int[Integer.SIZE];

  int traced;
  int shownValue;
  private final WaveformEncoder encoder;
  private int neverShown = -1;
  private int shownUnknown;

  WordUnpacker(WaveformEncoder encoder, List<PackedVariables.Field> fields) {
    this.encoder = encoder;
    for (PackedVariables.Field field : fields) {
      int width = field.variable().width;
      for (int bit = field.shift(); bit < field.shift() + width; bit++) {
        variables[bit] = field.variable().number;
        masks[bit] = (-1 >>> (Integer.SIZE - width)) << field.shift();
        traced |= 1 << bit;
      }
    }
  }

  @Override
  public final void play(long[] body, int from, int to) {
    int unknown = (int) body[from];
    int next = from + 1;
    while (next < to && (((unknown | shownUnknown | neverShown) & traced) != 0)) {
      write(body[next++], unknown);
    }
    writeKnown(body, next, to);
  }

  /** Writes words without x or z, which follow one without. */
  abstract void writeKnown(long[] body, int from, int to);

  private void write(long stepAndValue, int unknown) {
    int value = (int) stepAndValue;
    encoder.time += stepAndValue >>> Integer.SIZE;
    int changed = ((value ^ shownValue) | (unknown ^ shownUnknown) | neverShown) & traced;
    while (changed != 0) {
      int bit = Integer.numberOfTrailingZeros(changed);
      int mask = masks[bit];
      int shift = Integer.numberOfTrailingZeros(mask);
      encoder.writeBits(
          variables[bit],
          Integer.toUnsignedLong(value & mask) >>> shift,
          Integer.toUnsignedLong(unknown & mask) >>> shift);
      changed &= ~mask;
    }
    neverShown = 0;
    shownValue = value;
    shownUnknown = unknown;
  }
}
