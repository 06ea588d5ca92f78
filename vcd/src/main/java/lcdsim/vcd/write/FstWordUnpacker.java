package lcdsim.vcd.write;

import java.util.List;

/** Writes packed words of 0s and 1s to the chains of an FST. */
final class FstWordUnpacker extends WordUnpacker {
  private final FstEncoder encoder;

  /** By bit of the word. */
  private final FstChain[] chains = new FstChain[Integer.SIZE];

  FstWordUnpacker(FstEncoder encoder, List<PackedVariables.Field> fields) {
    super(encoder, fields);
    this.encoder = encoder;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      chains[bit] = encoder.chainOf(variables[bit]);
    }
  }

  @Override
  void writeKnown(long[] body, int from, int to) {
    int last = shownValue;
    for (int at = from; at < to; at++) {
      int value = (int) body[at];
      encoder.time += body[at] >>> Integer.SIZE;
      int changed = (value ^ last) & traced;
      last = value;
      while (changed != 0) {
        int bit = Integer.numberOfTrailingZeros(changed);
        int mask = masks[bit];
        FstChain chain = chains[bit];
        int timeIndex = encoder.beginChanges(chain.usualBytes());
        if (mask == 1 << bit) {
          chain.addBit(timeIndex, (value >>> bit) & 1);
        } else {
          chain.addKnown(
              timeIndex,
              Integer.toUnsignedLong(value & mask) >>> Integer.numberOfTrailingZeros(mask));
        }
        changed &= ~mask;
      }
    }
    shownValue = last;
  }
}
