package lcdsim.vcd.write;

import lcdsim.vcd.format.fst.FstLayout;
import org.jspecify.annotations.Nullable;

/**
 * One variable's changes within a block. Each starts with the steps that it lies on in the times.
 */
final class FstChain {
  private final int width;
  private final boolean isReal;
  private FstBuffer changes = new FstBuffer();
  private int lastTimeIndex;

  // The latest value, with which the next block starts.
  private long bits;
  private long unknown = -1;
  private @Nullable String text;

  FstChain(Variable variable) {
    width = variable.width;
    isReal = variable.type == Variable.Type.REAL;
    bits = isReal ? Double.doubleToLongBits(Double.NaN) : -1;
  }

  /** The most that a change takes, if it follows closely on the one before it and has no x or z. */
  int usualBytes() {
    return 1 + (width + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Adds a vector of 0s and 1s, or the bits of a double. */
  void addKnown(int timeIndex, long value) {
    long steps = stepsTo(timeIndex);
    bits = value;
    unknown = 0;
    if (width == 1) {
      changes.putVarint((steps << 2) | ((value & 1) << 1));
    } else if (width <= Byte.SIZE) {
      changes.putVarint(steps << 1).put((int) value << (Byte.SIZE - width));
    } else if (isReal) {
      changes.putVarint((steps << 1) | 1).putDouble(Double.longBitsToDouble(value));
    } else {
      int bytes = usualBytes() - 1;
      changes.putVarint(steps << 1).putBigEndian(value << (Byte.SIZE * bytes - width), bytes);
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
    changes.putVarint(stepsTo(timeIndex) << 1);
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

  private long stepsTo(int timeIndex) {
    int steps = timeIndex - lastTimeIndex;
    lastTimeIndex = timeIndex;
    return steps;
  }
}
