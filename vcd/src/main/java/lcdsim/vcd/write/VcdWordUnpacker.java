package lcdsim.vcd.write;

import java.util.List;

/**
 * Writes packed words of 0s and 1s as VCD. A busy bus has more timestamps than all else in a trace,
 * so this is one loop that keeps its state in registers.
 */
final class VcdWordUnpacker extends WordUnpacker {
  /** A timestamp, and 32 changes of one bit, which are the longest for their width. */
  private static final int MAX_BYTES_OF_A_WORD = (4 + Integer.SIZE) * Long.BYTES;

  private final VcdEncoder encoder;
  private final TextBuffer buffer;

  /** By bit of the word: the line of a single wire at 0, or what follows a vector's digits. */
  private final long[] tails = new long[Integer.SIZE];

  VcdWordUnpacker(VcdEncoder encoder, TextBuffer buffer, List<PackedVariables.Field> fields) {
    super(encoder, fields);
    this.encoder = encoder;
    this.buffer = buffer;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      char first = Integer.bitCount(masks[bit]) == 1 ? '0' : ' ';
      tails[bit] = first | encoder.suffixOf(variables[bit]) << Byte.SIZE;
    }
  }

  @Override
  void writeKnown(long[] body, int from, int to) {
    for (int next = from; next < to; ) {
      buffer.reserve(MAX_BYTES_OF_A_WORD);
      int end = Math.min(to, next + (buffer.bytes.length - buffer.size) / MAX_BYTES_OF_A_WORD);
      writeThoseThatFit(body, next, end);
      next = end;
    }
  }

  private void writeThoseThatFit(long[] body, int from, int to) {
    TextBuffer text = buffer;
    byte[] bytes = text.bytes;
    int size = text.size;
    long time = encoder.time;
    long stamped = encoder.stampedTime;
    int last = shownValue;
    for (int at = from; at < to; at++) {
      int value = (int) body[at];
      time += body[at] >>> Integer.SIZE;
      int changed = (value ^ last) & traced;
      last = value;
      if (changed != 0 && time != stamped) {
        stamped = time;
        size = text.putTimestamp(size, time);
      }
      while (changed != 0) {
        int bit = Integer.numberOfTrailingZeros(changed);
        int mask = masks[bit];
        long tail = tails[bit];
        if (mask == 1 << bit) {
          tail |= (value >>> bit) & 1;
        } else {
          size =
              text.putVector(
                  size,
                  Integer.toUnsignedLong(value & mask) >>> Integer.numberOfTrailingZeros(mask));
        }
        TextBuffer.LONGS.set(bytes, size, tail);
        size += VcdEncoder.lengthOf(tail);
        changed &= ~mask;
      }
    }
    text.size = size;
    encoder.time = time;
    encoder.stampedTime = stamped;
    shownValue = last;
  }
}
