package lcdsim.vcd.read;

import lcdsim.vcd.InputLimits;

/** Splits a text at white space, as VCD does: its lines mean nothing. */
final class Tokens extends Window {
  Tokens(Source source) {
    super(source);
    line = 1;
  }

  /** Moves to the next token; false after the last. */
  boolean next() {
    scanFrom(end);
    return end < filled || nextAfterFilling();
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
    end = firstBelow(' ' + 1, at);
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
