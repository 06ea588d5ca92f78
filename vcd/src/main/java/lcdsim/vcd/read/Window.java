package lcdsim.vcd.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lcdsim.vcd.InputException;
import lcdsim.vcd.InputLimits;

/**
 * A buffer that slides over a text, with a current piece, {@link #start} to {@link #end}, that
 * parsers read in place. A line feed always follows the last byte read, so scans need no end test.
 */
abstract class Window {
  static final int NONE = Integer.MAX_VALUE;

  /** Times a byte, this repeats it through a word. */
  static final long EACH_BYTE = 0x0101010101010101L;

  private static final int READ_BYTES = 1 << 16;

  /** Room for the closing line feed, and for reading a whole word at it. */
  private static final int PADDING = Long.BYTES;

  final Source source;
  byte[] bytes = new byte[2 * READ_BYTES + PADDING];
  int start;
  int end;
  int filled;
  long line;

  /** The start of an earlier piece that must stay in the buffer, or {@link #NONE}. */
  int held = NONE;

  // A ByteBuffer reads words as fast as a VarHandle, and costs nothing at start-up.
  private ByteBuffer words = littleEndian(bytes);
  private int mark = NONE;
  private int markedLength;
  private long markedLine;
  private boolean exhausted;

  Window(Source source) {
    this.source = source;
    bytes[0] = '\n';
  }

  /** Eight bytes, the first one lowest. */
  final long wordAt(int index) {
    return words.getLong(index);
  }

  /** The index of the next byte below {@code bound}, which must lie above the line feed. */
  final int firstBelow(int bound, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = wordAt(at);
      // Subtracting sets the top bit of a smaller byte. Its borrow spoils only the bytes after it.
      long smaller = (word - bound * EACH_BYTE) & ~word & (EACH_BYTE << 7);
      if (smaller != 0) {
        return at + (Long.numberOfTrailingZeros(smaller) >>> 3);
      }
    }
  }

  /** Whether the file ends in the current piece, which may therefore be incomplete. */
  final boolean isUnterminated() {
    return end == filled;
  }

  /** Starts looking ahead: {@link #rewind} makes the current piece current again. */
  final void mark() {
    mark = start;
    markedLength = end - start;
    markedLine = line;
  }

  final int bytesSinceMark() {
    return end - mark;
  }

  final void rewind() {
    start = mark;
    end = mark + markedLength;
    line = markedLine;
    mark = NONE;
    held = NONE;
  }

  /** Reads more, which may move everything in the buffer; false at the end of the file. */
  final boolean fill() {
    if (exhausted) {
      return false;
    }
    dropBefore(Math.min(start, Math.min(mark, held)));
    if (filled > InputLimits.MAX_LOOK_AHEAD_BYTES) {
      throw error("no time within " + (InputLimits.MAX_LOOK_AHEAD_BYTES >> 20) + " MiB of text");
    }
    if (filled + READ_BYTES + PADDING > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
      words = littleEndian(bytes);
    }
    int count = source.read(bytes, filled, READ_BYTES);
    exhausted = count < 0;
    filled += Math.max(count, 0);
    bytes[filled] = '\n';
    return !exhausted;
  }

  private void dropBefore(int index) {
    System.arraycopy(bytes, index, bytes, 0, filled - index);
    filled -= index;
    start -= index;
    end -= index;
    mark -= mark == NONE ? 0 : index;
    held -= held == NONE ? 0 : index;
  }

  /** The current piece. */
  public final String text() {
    return text(start, end);
  }

  /** Decodes UTF-8, or else the Western Windows code page. */
  final String text(int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text
        : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  public final long lineNumber() {
    return line;
  }

  final InputException error(String cause) {
    return InputException.at(source.name(), line, cause);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
