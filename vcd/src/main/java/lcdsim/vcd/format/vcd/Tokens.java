package lcdsim.vcd.format.vcd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import lcdsim.io.InputLimits;
import lcdsim.io.SlidingBuffer;
import lcdsim.io.Source;

/** Splits a text at white space, as VCD does: its lines mean nothing. */
final class Tokens extends SlidingBuffer implements DumpHierarchy.Place {
  /** Times a byte, this repeats it through a word. */
  static final long EACH_BYTE = 0x0101010101010101L;

  static final long TOP_BITS = EACH_BYTE << 7;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  Tokens(Source source) {
    super(source);
    line = 1;
  }

  /** Moves to the next token; false after the last. */
  boolean next() {
    scanFrom(end);
    return end < filled || nextAfterFilling();
  }

  /** Eight bytes, the first one lowest. */
  static long wordAt(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  long wordAt(int index) {
    return wordAt(bytes, index);
  }

  /** The lowest bit set is the top bit of the first byte that is white space. */
  static long spacesIn(long word) {
    // Subtracting sets the top bit of a smaller byte. Its borrow spoils only the bytes after it.
    return (word - '!' * EACH_BYTE) & ~word & TOP_BITS;
  }

  /** Gathers the low bit of each byte, the first one highest. */
  static long lowBitsOfBytes(long word) {
    return ((word & EACH_BYTE) * 0x8040201008040201L) >>> 56;
  }

  boolean is(String keyword) {
    if (end - start != keyword.length()) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      if (bytes[start + i] != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The end of the current token's line, which this reads in, or else that many bytes on. */
  int lineEnd(int longest) {
    for (int length = end - start; ; length++) {
      if (start + length == filled && !fill()) {
        return filled;
      }
      int next = bytes[start + length];
      if (next == '\n' || next == '\r' || length >= longest) {
        return start + length;
      }
    }
  }

  private void scanFrom(int from) {
    int at = from;
    for (int b; at < filled && (b = bytes[at] & 0xFF) <= ' '; at++) {
      if (b == '\n') {
        line++;
      } else if (b == 0) {
        throw error("binary data in a text file");
      }
    }
    start = at;
    end = spaceFrom(at);
  }

  private int spaceFrom(int from) {
    for (int at = from; ; at += Long.BYTES) {
      long spaces = spacesIn(wordAt(at));
      if (spaces != 0) {
        return at + (Long.numberOfTrailingZeros(spaces) >>> 3);
      }
    }
  }

  private boolean nextAfterFilling() {
    while (end == filled && fill()) {
      scanFrom(start);
      if (end - start > InputLimits.MAX_TOKEN_BYTES) {
        throw error("a word is longer than " + InputLimits.MAX_TOKEN_BYTES + " bytes");
      }
    }
    return end > start;
  }
}
