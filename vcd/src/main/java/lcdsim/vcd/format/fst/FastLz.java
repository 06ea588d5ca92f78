package lcdsim.vcd.format.fst;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/**
 * Unpacks FastLZ, levels 1 and 2, for which Java has no library of its own.
 *
 * <p>Each instruction starts with a byte. If its top three bits are 0, the low five count literal
 * bytes, less one. Otherwise they are the length of a copy from the output, less two, and the low
 * five are the top of its distance, less one. The very first byte has the level there.
 */
final class FastLz {
  private static final int LOW_BITS = 0x1F;
  private static final int LENGTH_CONTINUES = 7;
  private static final int DISTANCE_CONTINUES = 0x1FFF;

  private FastLz() {}

  /** False unless the input is sound and fills the output exactly. */
  static boolean unpack(ByteBuffer input, ByteBuffer output) {
    try {
      int first = input.get() & 0xFF;
      boolean level2 = first >>> 5 == 1;
      boolean sound = first >>> 5 <= 1 && follow(first & LOW_BITS, level2, input, output);
      while (sound && input.hasRemaining()) {
        sound = follow(input.get() & 0xFF, level2, input, output);
      }
      return sound && !output.hasRemaining();
    } catch (BufferUnderflowException | BufferOverflowException e) {
      return false;
    }
  }

  private static boolean follow(int code, boolean level2, ByteBuffer input, ByteBuffer output) {
    int lengthCode = code >>> 5;
    if (lengthCode == 0) {
      for (int i = 0; i <= code; i++) {
        output.put(input.get());
      }
      return true;
    }
    long length = lengthCode;
    for (boolean more = lengthCode == LENGTH_CONTINUES; more; ) {
      int part = input.get() & 0xFF;
      length += part;
      more = level2 && part == 0xFF;
    }
    int distance = ((code & LOW_BITS) << Byte.SIZE) | (input.get() & 0xFF);
    if (level2 && distance == DISTANCE_CONTINUES) {
      distance += input.getShort() & 0xFFFF;
    }
    int from = output.position() - distance - 1;
    for (long i = 0; from >= 0 && i < length + 2; i++) {
      output.put(output.get(from++));
    }
    return from >= 0;
  }
}
