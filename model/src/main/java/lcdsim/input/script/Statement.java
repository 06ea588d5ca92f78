package lcdsim.input.script;

import java.util.Locale;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** One line of a script: its keyword, and a cursor over what follows. */
final class Statement {
  /** More than fills the largest RAM four hundred times. */
  static final int MAX_REPEAT = 10_000_000;

  private static final byte[] HEX_DIGITS = new byte[128];

  static {
    for (int character = 0; character < HEX_DIGITS.length; character++) {
      HEX_DIGITS[character] = (byte) Character.digit(character, 16);
    }
  }

  private final String text;
  private final long line;
  private final String keyword;
  private int position;
  private int repeat;

  private Statement(String text, long line) {
    this.text = text;
    this.line = line;
    keyword = word().toLowerCase(Locale.ROOT);
  }

  /** Null for a line with nothing but a comment or separators. */
  static @Nullable Statement parse(String source, long line) {
    int comment = source.indexOf('#');
    Statement statement = new Statement(comment < 0 ? source : source.substring(0, comment), line);
    return statement.keyword.isEmpty() ? null : statement;
  }

  long line() {
    return line;
  }

  String keyword() {
    return keyword;
  }

  /** Whether a comma or a semicolon follows the keyword directly. Ask before taking a word. */
  boolean isListOfNames() {
    return text.startsWith(",", position) || text.startsWith(";", position);
  }

  boolean hasMore() {
    while (position < text.length() && isSeparator(text.charAt(position))) {
      position++;
    }
    return position < text.length();
  }

  /** The next word; empty at the line's end. */
  String word() {
    if (!hasMore()) {
      return "";
    }
    int start = position;
    while (position < text.length() && !isSeparator(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  String word(String what) {
    String word = word();
    if (word.isEmpty()) {
      throw missing(what);
    }
    return word;
  }

  /** Takes the next word if it is that one. */
  boolean accepts(String expected) {
    int before = position;
    boolean matches = word().equalsIgnoreCase(expected);
    position = matches ? position : before;
    return matches;
  }

  /** All that is left, which may hold spaces and decimal commas. */
  String rest(String what) {
    if (!hasMore()) {
      throw missing(what);
    }
    int end = text.length();
    while (isSeparator(text.charAt(end - 1))) {
      end--;
    }
    String rest = text.substring(position, end).replace('\u00a0', ' ');
    position = text.length();
    return rest;
  }

  void end() {
    if (hasMore()) {
      throw new InputException(
          keyword + " takes nothing more, but " + Text.quoted(word()) + " follows");
    }
  }

  /** A decimal count from 1 up. */
  int count(String what) {
    return count(word(what), what);
  }

  /**
   * Takes bytes for as long as they are two digits and a space with no repeat behind, as nearly all
   * of a long script is, and says how many. It never takes a line's last value.
   */
  int plainBytes(int[] into) {
    int count = 0;
    int at = hasMore() ? position : text.length();
    for (; count < into.length && at + 3 < text.length(); at += 3) {
      int value = (hexDigit(text.charAt(at)) << 4) | hexDigit(text.charAt(at + 1));
      if ((value | hexDigit(text.charAt(at + 3))) < 0 || text.charAt(at + 2) != ' ') {
        break;
      }
      into[count++] = value;
    }
    position = at;
    return count;
  }

  /** The next hex value, of up to that many bits. {@link #repeat} then gives its {@code *N}. */
  int value(int bits) {
    if (!hasMore()) {
      throw missing("bytes in hex");
    }
    int start = position;
    if (text.regionMatches(true, position, "0x", 0, 2)) {
      position += 2;
    }
    int digitsFrom = position;
    int value = 0;
    while (position < text.length() && hexDigit(text.charAt(position)) >= 0 && value >> bits == 0) {
      value = (value << 4) | hexDigit(text.charAt(position++));
    }
    boolean hasDigits = position > digitsFrom;
    if (position < text.length() && (text.charAt(position) | 0x20) == 'h') {
      position++;
    }
    if (!hasDigits || !endsValue(position) || value >> bits != 0) {
      position = start;
      throw new InputException(
          Text.quoted(word())
              + (bits == 8
                  ? " is not a byte; write hex from 00 to FF"
                  : " is not a word; write hex from 0000 to FFFF"));
    }
    takeRepeat();
    return value;
  }

  /** Takes the next value if it is {@code XX}, for any. {@link #repeat} is as for a value. */
  boolean acceptsAnyValue() {
    if (!hasMore() || !text.regionMatches(true, position, "xx", 0, 2) || !endsValue(position + 2)) {
      return false;
    }
    position += 2;
    takeRepeat();
    return true;
  }

  int repeat() {
    return repeat;
  }

  private boolean endsValue(int at) {
    return at == text.length() || text.charAt(at) == '*' || isSeparator(text.charAt(at));
  }

  private void takeRepeat() {
    repeat = 1;
    if (hasMore() && text.charAt(position) == '*') {
      position++;
      repeat = count(word(), "a repeat count");
    }
  }

  private static int count(String digits, String what) {
    long count = 0;
    for (int i = 0; i < digits.length() && count >= 0 && count <= MAX_REPEAT; i++) {
      char digit = digits.charAt(i);
      count = digit >= '0' && digit <= '9' ? 10 * count + digit - '0' : -1;
    }
    if (count < 1 || count > MAX_REPEAT) {
      throw new InputException(
          Text.quoted(digits) + " is not " + what + " from 1 to " + MAX_REPEAT);
    }
    return (int) count;
  }

  private InputException missing(String what) {
    return new InputException(keyword + " needs " + what);
  }

  private static int hexDigit(char character) {
    return character < HEX_DIGITS.length ? HEX_DIGITS[character] : -1;
  }

  private static boolean isSeparator(char character) {
    return character == ' '
        || character == '\t'
        || character == ','
        || character == ';'
        || character == '\u00a0'
        || character == '\f';
  }
}
