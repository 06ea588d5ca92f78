package lcdsim.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A buffer that slides over a text, with a current piece, {@link #start} to {@link #end}, that
 * parsers read in place. A line feed always follows the last byte read, so scans need no end test.
 */
public abstract class SlidingBuffer {
  public static final int NONE = Integer.MAX_VALUE;

  private static final int READ_BYTES = 1 << 16;

  /** Room for the closing line feed, and for reading a whole word at it. */
  private static final int PADDING = Long.BYTES;

  public final Source source;
  public byte[] bytes = new byte[2 * READ_BYTES + PADDING];
  public int start;
  public int end;
  public int filled;
  public long line;

  /** The start of an earlier piece that must stay in the buffer, or {@link #NONE}. */
  public int held = NONE;

  private int mark = NONE;
  private int markedLength;
  private long markedLine;
  private boolean exhausted;

  public SlidingBuffer(Source source) {
    this.source = source;
    bytes[0] = '\n';
  }

  /** Whether the file ends in the current piece, which may therefore be incomplete. */
  public final boolean isUnterminated() {
    return end == filled;
  }

  /** Starts looking ahead: {@link #rewind} makes the current piece current again. */
  public final void mark() {
    mark = start;
    markedLength = end - start;
    markedLine = line;
  }

  public final int bytesSinceMark() {
    return end - mark;
  }

  public final void rewind() {
    start = mark;
    end = mark + markedLength;
    line = markedLine;
    mark = NONE;
    held = NONE;
  }

  /** Reads more, which may move everything in the buffer; false at the end of the file. */
  public final boolean fill() {
    if (exhausted) {
      return false;
    }
    dropBefore(Math.min(start, Math.min(mark, held)));
    if (filled > InputLimits.MAX_LOOK_AHEAD_BYTES) {
      throw error("no time within " + (InputLimits.MAX_LOOK_AHEAD_BYTES >> 20) + " MiB of text");
    }
    if (filled + READ_BYTES + PADDING > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    int count = source.read(bytes, filled, READ_BYTES);
    exhausted = count < 0;
    filled += Math.max(count, 0);
    bytes[filled] = '\n';
    return !exhausted;
  }

  private void dropBefore(int index) {
    if (index == 0) {
      return; // Copying all that is kept at each small read from a pipe would take quadratic time.
    }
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
  public final String text(int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text
        : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  public final long lineNumber() {
    return line;
  }

  public final InputException error(String cause) {
    return InputException.at(source.name(), line, cause);
  }
}
