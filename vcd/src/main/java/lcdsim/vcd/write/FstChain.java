package lcdsim.vcd.write;

import lcdsim.vcd.format.fst.FstLayout;
import org.jspecify.annotations.Nullable;

/**
 * One variable's changes within a block. Each starts with its distance from the one before, in
 * places of the block's table of times.
 */
final class FstChain {
  private static final int STEPS_IN_A_BYTE = 1 << 6;

  final int width;
  private final int usualBytes;
  private final boolean isOneByte;
  private final boolean isReal;
  private FstBuffer changes = new FstBuffer();
  private int lastTimeIndex;

  // The latest value, with which the next block starts.
  private long bits;
  private long unknown = -1;
  private @Nullable String text;

  FstChain(Variable variable) {
    width = variable.width;
    usualBytes = width == 1 ? 1 : 1 + (width + Byte.SIZE - 1) / Byte.SIZE;
    isOneByte = width > 1 && width <= Byte.SIZE;
    isReal = variable.type == Variable.Type.REAL;
    bits = isReal ? Double.doubleToLongBits(Double.NaN) : -1;
  }

  /** The size of a change that follows closely on the one before it, and has no x or z. */
  int usualBytes() {
    return usualBytes;
  }

  /** Adds a 0 or a 1 to a single wire. */
  void addBit(int timeIndex, int bit) {
    bits = bit;
    unknown = 0;
    changes.putVarint(((long) stepsTo(timeIndex) << 2) | (bit << 1));
  }

  /** Adds a vector of 0s and 1s, or the bits of a double. */
  void addKnown(int timeIndex, long value) {
    int steps = stepsTo(timeIndex);
    bits = value;
    unknown = 0;
    if (isOneByte && steps < STEPS_IN_A_BYTE) { // Nearly every change of a pad.
      changes.putPair(steps << 1, (int) value << (Byte.SIZE - width));
    } else {
      putKnown(steps);
    }
  }

  private void putKnown(long steps) {
    if (width == 1) {
      changes.putVarint((steps << 2) | ((bits & 1) << 1));
    } else if (isReal) {
      changes.putVarint((steps << 1) | 1).putDouble(Double.longBitsToDouble(bits));
    } else {
      int bytes = usualBytes() - 1;
      changes.putVarint(steps << 1).putBigEndian(bits << (Byte.SIZE * bytes - width), bytes);
    }
  }

  /** Adds a value with x or z in it. */
  void addUnknown(int timeIndex, long value, long unknownBits) {
    long steps = stepsTo(timeIndex);
    bits = value;
    unknown = unknownBits;
    if (width == 1) {
      long code = FstLayout.OTHER_DIGITS.indexOf(Variable.digit(bits, unknown, 0));
      changes.putVarint((steps << 4) | (code << 1) | 1);
    } else {
      putValue(changes.putVarint((steps << 1) | 1));
    }
  }

  void addAscii(int timeIndex, String ascii) {
    text = ascii;
    changes.putVarint((long) stepsTo(timeIndex) << 1);
    for (int i = 0; i < width / Byte.SIZE; i++) {
      changes.put(Variable.paddedCharAt(ascii, i));
    }
  }

  /** Appends the latest value: a double, or a character for each bit. */
  void putValue(FstBuffer out) {
    if (isReal) {
      out.putDouble(Double.longBitsToDouble(bits));
      return;
    }
    for (int bit = width - 1; bit >= 0; bit--) {
      if (text == null) {
        out.put(Variable.digit(bits, unknown, bit));
      } else {
        int character = Variable.paddedCharAt(text, (width - 1 - bit) / Byte.SIZE);
        out.put(Variable.digit(character, 0, bit % Byte.SIZE));
      }
    }
  }

  /** Hands over the block's changes, and starts the next block's in that empty buffer. */
  FstBuffer exchange(FstBuffer empty) {
    FstBuffer full = changes;
    changes = empty;
    lastTimeIndex = 0;
    return full;
  }

  private int stepsTo(int timeIndex) {
    int steps = timeIndex - lastTimeIndex;
    lastTimeIndex = timeIndex;
    return steps;
  }
}
