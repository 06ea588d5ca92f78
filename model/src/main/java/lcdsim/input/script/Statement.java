package lcdsim.input.script;

import java.util.Locale;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** One line of a script: its keyword, and a cursor over what follows. */
final class Statement {
  /** Enough to fill the largest RAM four hundred times. */
  static final int MAX_REPEAT = 10_000_000;

  private static final byte[] HEX_DIGITS = new byte[128];

  static {
    for (int character = 0; character < HEX_DIGITS.length; character++) {
      HEX_DIGITS[character] = (byte) Character.digit(character, 16);
    }
  }

  private final String text;
  private final long line;
  private String keyword;
  private int position;
  private int repeat;
  private int valueStart;
  private int valueEnd;
  private boolean isContinuation;
  private boolean isOpen;
  private boolean mayBeEmpty;

  /** {@code text} is a line without its comment. If it is blank, the keyword is empty. */
  Statement(String text, long line) {
    this.text = text;
    this.line = line;
    keyword = word().toLowerCase(Locale.ROOT);
  }

  /** Treats the whole line as further values of the statement above. */
  void continues(String keywordAbove) {
    keyword = keywordAbove;
    position = 0;
    isContinuation = true;
  }

  /**
   * Lets the next line continue this one. If {@code bare}, this line may have no value of its own.
   */
  void leaveOpen(boolean bare) {
    isOpen = true;
    mayBeEmpty = bare;
  }

  boolean isContinuation() {
    return isContinuation;
  }

  boolean isOpen() {
    return isOpen;
  }

  /** Whether all the values are on the lines below, as after <code>data {</code>. */
  boolean hasValuesBelowOnly() {
    return mayBeEmpty && !hasMore();
  }

  /** Whether any value on the line is written with {@code 0x}. */
  boolean hasHexPrefix() {
    return text.indexOf('x') >= 0 || text.indexOf('X') >= 0;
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

  /**
   * Whether the line is C or a log and not a statement, such as {@code reset ();}, {@code cmd = 2}
   * or "RESET".
   */
  boolean isCodeOrLog() {
    return hasMore() ? "(=:".indexOf(text.charAt(position)) >= 0 : keyword.equals("reset");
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
   * A fast path for long scripts, which are nearly all plain bytes. It takes values while each is
   * two hex digits and a space, with no repeat after it, and returns their count. It never takes a
   * line's last value.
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

  /**
   * The next value, of up to that many bits. {@link #repeat} then gives its {@code *N}. A word that
   * is valid hex is read as hex, even {@code 0b1}.
   */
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
      value = binary(bits);
    }
    valueStart = start;
    valueEnd = position;
    takeRepeat();
    return value;
  }

  /** The latest value as it was written, if it could also be decimal or binary; else empty. */
  String ambiguousValue() {
    int length = valueEnd - valueStart;
    boolean looksBinary = length > 2 && text.startsWith("0b", valueStart);
    if (length < 2 || length > 4 || (text.charAt(valueStart) == '0' && !looksBinary)) {
      return "";
    }
    for (int at = looksBinary ? valueStart + 2 : valueStart; at < valueEnd; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > (looksBinary ? '1' : '9')) {
        return "";
      }
    }
    return text.substring(valueStart, valueEnd);
  }

  private int binary(int bits) {
    int at = position + 2;
    int value = 0;
    while (at < text.length() && (text.charAt(at) | 1) == '1' && value >> bits == 0) {
      value = (value << 1) | (text.charAt(at++) & 1);
    }
    if (!text.regionMatches(true, position, "0b", 0, 2) || !endsValue(at) || value >> bits != 0) {
      throw Spelling.badValue(word(), bits);
    }
    position = at;
    return value;
  }

  /**
   * Takes the next value if it is the wildcard {@code XX}. {@link #repeat} then gives its count.
   */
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
