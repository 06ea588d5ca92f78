package lcdsim.vcd.write;

import lcdsim.vcd.format.fst.FstLayout;
import org.jspecify.annotations.Nullable;

/**
 * One variable's changes within a block. Each starts with its distance from the one before, in
 * places of the block's table of times.
 */
final class FstChain {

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
    long steps = stepsTo(timeIndex);
    bits = value;
    unknown = 0;
    if (width == 1) {
      changes.putVarint((steps << 2) | ((bits & 1) << 1));
    } else if (isReal) {
      changes.putVarint((steps << 1) | 1).putDouble(Double.longBitsToDouble(bits));
    } else {
      int bytes = usualBytes() - 1;
      changes.putVarint(steps << 1).putBigEndian(bits << (Byte.SIZE * bytes - width), bytes);
    }
  }

  /** Adds the known changes whose places in the two arrays are the set bits of {@code places}. */
  void addKnown(long places, int[] timeIndexes, long[] values) {
    if (!isOneByte) {
      for (long rest = places; rest != 0; rest &= rest - 1) {
        int place = Long.numberOfTrailingZeros(rest);
        addKnown(timeIndexes[place], values[place]);
      }
      return;
    }
    // Nearly every change of a trace is a pad's level code, so this loop keeps its state in
    // registers.
    changes.reserve(Long.bitCount(places) * (FstBuffer.LONGEST_VARINT + 1));
    byte[] bytes = changes.bytes;
    int size = changes.size;
    int last = lastTimeIndex;
    int padding = Byte.SIZE - width;
    for (long rest = places; rest != 0; rest &= rest - 1) {
      int place = Long.numberOfTrailingZeros(rest);
      size = FstBuffer.storeVarint(bytes, size, (long) (timeIndexes[place] - last) << 1);
      bytes[size++] = (byte) (values[place] << padding);
      last = timeIndexes[place];
    }
    changes.size = size;
    lastTimeIndex = last;
    bits = values[Long.SIZE - 1 - Long.numberOfLeadingZeros(places)];
    unknown = 0;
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
