package lcdsim.vcd.format.vcd;

import java.util.regex.Pattern;

/**
 * The lines that sigrok-cli 0.7 prints for analog channels in the midst of a VCD: readings such as
 * {@code A0: -0.47 V DC}, and an oscilloscope's frame marks. They have no times, so they are passed
 * over. A channel may have any name, so a line can start like a value change.
 */
final class SigrokAnalogLines {
  private static final int LONGEST_LINE = 256;

  private static final Pattern FIRST_LINES =
      Pattern.compile("(META .*\\R)*(FRAME-BEGIN\\R|([^\\n,;]+: -?[\\d.]+ \\S*V\\b.*\\R){2})");

  private SigrokAnalogLines() {}

  /** Whether a text starts with such lines, as it does when a device sends analog data first. */
  static boolean begin(String text) {
    return FIRST_LINES.matcher(text).lookingAt();
  }

  /** Extends the current token over the rest of its line, if that is such a one. */
  static boolean skip(Tokens tokens) {
    if (tokens.is("FRAME-BEGIN") || tokens.is("FRAME-END")) {
      return true;
    }
    if (tokens.bytes[tokens.start] == '#') {
      return false;
    }
    int lineEnd = tokens.lineEnd(LONGEST_LINE);
    byte[] line = tokens.bytes;
    for (int at = tokens.start + 1; at + 2 < lineEnd; at++) {
      if (line[at] == ':' && line[at + 1] == ' ' && isReading(line, at + 2, lineEnd)) {
        tokens.end = lineEnd;
        return true;
      }
    }
    return false;
  }

  /** A number on its own, which a change such as {@code 1!} after the identifier ":" is not. */
  private static boolean isReading(byte[] line, int from, int to) {
    int at = from;
    while (at < to && "-0123456789.infa".indexOf(line[at]) >= 0) {
      at++;
    }
    return at > from && (at == to || line[at] <= ' ');
  }
}
