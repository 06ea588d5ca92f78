package lcdsim.io;

/** Splits a text at LF, CRLF and lone CR. */
public final class Lines extends SlidingBuffer {
  public Lines(Source source) {
    super(source);
  }

  /** Moves to the next line; false after the last. */
  public boolean next() {
    start = end;
    if (line > 0 && skip('\r') + skip('\n') == 0) {
      return false;
    }
    if (start == filled && !fill()) {
      return false;
    }
    line++;
    do {
      end = lineEndFrom(end);
      if (end - start > InputLimits.MAX_LINE_BYTES) {
        throw error("the line is longer than " + InputLimits.MAX_LINE_BYTES + " bytes");
      }
    } while (end == filled && fill());
    return true;
  }

  private int skip(char ending) {
    if ((start == filled && !fill()) || bytes[start] != ending) {
      return 0;
    }
    end = ++start;
    return 1;
  }

  private int lineEndFrom(int from) {
    for (int at = from; ; at++) {
      int next = bytes[at] & 0xFF;
      if (next > '\r') {
        continue;
      }
      if (next == '\n' || next == '\r') {
        return at;
      }
      if (next == 0) {
        throw error("binary data in a text file");
      }
    }
  }
}
