package lcdsim.vcd.format.vcd;

import java.util.Locale;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;

/** The value of one VCD change. It points into the buffer, and lasts until the next token. */
final class VcdValue {
  private final Tokens tokens;
  private final Decimal number = new Decimal();
  private int format;
  private int from;
  private int to;
  private int width;
  private long bits;
  private long unknown;

  VcdValue(Tokens tokens) {
    this.tokens = tokens;
  }

  static boolean isDigit(int character) {
    return LogicDigits.stateOf(character) != LogicDigits.NOT_A_DIGIT;
  }

  /** Takes a value of 0s and 1s that has been read already, and fits its width of up to 64. */
  void setKnown(long value, int width) {
    this.format = 'b';
    this.width = width;
    bits = value;
    unknown = 0;
  }

  /** Takes binary digits, a real or a string, as {@code format} says: b, r or s. */
  void set(int format, int from, int to, int width) {
    this.format = format;
    this.from = from;
    this.to = to;
    this.width = width;
    if (format == 'b' && from < to) {
      // PyMTL writes Python's binary literals, as in b0b01.
      this.from +=
          to - from > 2 && tokens.bytes[from] == '0' && tokens.bytes[from + 1] == 'b' ? 2 : 0;
      readDigits();
    } else {
      bits = -1;
      unknown = -1;
    }
    long mask = -1L >>> (Long.SIZE - Math.min(width, Long.SIZE));
    bits &= mask;
    unknown &= mask;
  }

  /** Whether there are digits beyond the width that do more than repeat the padding. */
  boolean isTooWide() {
    for (int at = from; format == 'b' && at < to - width; at++) {
      int state = LogicDigits.stateOf(tokens.bytes[at]);
      if (state != 0 && (state == 1 || state != LogicDigits.stateOf(tokens.bytes[to - width]))) {
        return true;
      }
    }
    return false;
  }

  private void readDigits() {
    int padding = padding();
    long ones = -(padding & 1);
    long unknowns = -(padding >> 1);
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long eight = tokens.wordAt(at) ^ ('0' * Tokens.EACH_BYTE);
      if ((eight & ~Tokens.EACH_BYTE) != 0) {
        break;
      }
      ones = (ones << 8) | Tokens.lowBitsOfBytes(eight);
      unknowns <<= 8;
    }
    for (; at < to; at++) {
      int state = LogicDigits.stateOf(tokens.bytes[at]);
      if (state == LogicDigits.NOT_A_DIGIT) {
        throw tokens.error(Text.quoted(tokens.text(from, to)) + " is not a binary value");
      }
      ones = (ones << 1) | (state & 1);
      unknowns = (unknowns << 1) | (state >> 1);
    }
    bits = ones;
    unknown = unknowns;
  }

  /** A short vector is filled on the left with 0, or with its first digit if that is x or z. */
  private int padding() {
    int first = from < to ? LogicDigits.stateOf(tokens.bytes[from]) & LogicDigits.X : LogicDigits.X;
    return first == 1 ? 0 : first;
  }

  long bits() {
    return bits;
  }

  long unknown() {
    return unknown;
  }

  double real() {
    if (format != 'r') {
      return unknown == 0 ? (double) bits : Double.NaN;
    }
    if (number.parse(tokens.bytes, from, to)) {
      return number.toDouble();
    }
    String text = tokens.text(from, to);
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan", "-nan" -> Double.NaN; // Icarus, at $dumpoff.
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw tokens.error(Text.quoted(text) + " is not a real number");
    };
  }

  /** Logic as one of 0, 1, z and x for each bit; reals and strings as the file has them. */
  String text() {
    if (format != 'b') {
      return tokens.text(from, to);
    }
    char[] digits = new char[width];
    for (int bit = 0; bit < width; bit++) {
      digits[width - 1 - bit] = LogicDigits.digitOf(stateOf(bit));
    }
    return new String(digits);
  }

  private int stateOf(int bit) {
    if (bit < Long.SIZE) {
      return LogicDigits.stateOf(bits, unknown, bit);
    }
    return bit < to - from ? LogicDigits.stateOf(tokens.bytes[to - 1 - bit]) : padding();
  }
}
