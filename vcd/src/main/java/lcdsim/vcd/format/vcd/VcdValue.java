package lcdsim.vcd.format.vcd;

import java.util.Arrays;
import java.util.Locale;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;

/** The value of one VCD change. It points into the buffer, and lasts until the next token. */
final class VcdValue {
  private static final int NOT_A_DIGIT = -1;
  private static final int X = 3;

  /** By character: bit 0 is the value and bit 1 the unknown flag. */
  private static final byte[] STATES = new byte[256];

  static {
    Arrays.fill(STATES, (byte) NOT_A_DIGIT);
    // GHDL and nvc write all nine levels of VHDL's std_logic.
    String[] spellings = {"0lL", "1hH", "zZ", "xXuUwW-"};
    for (byte state = 0; state < spellings.length; state++) {
      for (int i = 0; i < spellings[state].length(); i++) {
        STATES[spellings[state].charAt(i)] = state;
      }
    }
  }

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
    return STATES[character & 0xFF] != NOT_A_DIGIT;
  }

  /** Takes the one digit at {@code at}. */
  void setScalar(int at, int width) {
    if (width != 1) {
      set('b', at, at + 1, width);
      return;
    }
    int state = STATES[tokens.bytes[at] & 0xFF];
    this.format = 'b';
    this.width = 1;
    bits = state & 1;
    unknown = state >> 1;
  }

  /** Takes binary digits, a real or a string, as {@code format} says: b, r or s. */
  void set(int format, int from, int to, int width) {
    this.format = format;
    this.from = from;
    this.to = to;
    this.width = width;
    if (format == 'b' && from < to) {
      readDigits();
    } else {
      bits = -1;
      unknown = -1;
    }
    long mask = -1L >>> (Long.SIZE - Math.min(width, Long.SIZE));
    bits &= mask;
    unknown &= mask;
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
      // The product gathers the low bit of each byte in its top byte, the first one highest.
      ones = (ones << 8) | ((eight * 0x8040201008040201L) >>> 56);
      unknowns <<= 8;
    }
    for (; at < to; at++) {
      int state = STATES[tokens.bytes[at] & 0xFF];
      if (state == NOT_A_DIGIT) {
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
    int first = from < to ? STATES[tokens.bytes[from] & 0xFF] & X : X;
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
      digits[width - 1 - bit] = "01zx".charAt(stateOf(bit));
    }
    return new String(digits);
  }

  private int stateOf(int bit) {
    if (bit < Long.SIZE) {
      return (int) (((bits >>> bit) & 1) | (((unknown >>> bit) & 1) << 1));
    }
    return bit < to - from ? STATES[tokens.bytes[to - 1 - bit] & 0xFF] : padding();
  }
}
