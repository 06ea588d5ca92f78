package lcdsim.vcd.format.fst;

import lcdsim.io.InputLimits;
import lcdsim.vcd.format.vcd.LogicDigits;

/** The value of one FST change. It points into the unpacked block, and lasts until the next. */
final class FstValue {
  private enum Form {
    /** All of it is in the two words. */
    WORDS,
    /** Eight bits a byte, highest first. */
    PACKED,
    /** A character for each bit. */
    DIGITS,
    REAL,
    TEXT
  }

  private static final String ESCAPED = "\007\b\f\n\r\t\013'\"\\?";
  private static final String ESCAPES = "abfnrtv'\"\\?";

  long bits;
  long unknown;

  private final FstHeader header;
  private Form form = Form.WORDS;
  private int length = 1;
  private double real;
  private int from;

  FstValue(FstHeader header) {
    this.header = header;
  }

  /** How many places in the block's times a change lies on, from the varint that starts it. */
  static long stepsOf(long code, int length) {
    return code >>> (length == 1 ? 2 << (code & 1) : 1);
  }

  /** Reads the change of a chain that starts with that varint. */
  void readChange(long code, int id, FstCursor in) {
    length = header.lengthOf(id);
    boolean binary = (code & 1) == 0;
    if (length == 1 && binary) {
      setWords((code >> 1) & 1, 0);
    } else if (length == 1) {
      int state = LogicDigits.stateOf(FstLayout.OTHER_DIGITS.charAt((int) (code >> 1) & 7));
      setWords(state & 1, (state >> 1) & 1);
    } else if (length == FstHeader.TEXT) {
      readText(in.nextVarint(), in);
    } else if (binary && length == FstHeader.REAL) {
      // The writer takes a double whose bytes are all the characters 0 and 1 for a vector.
      int packed = in.nextByte();
      long bytes = 0;
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        bytes = (bytes << Byte.SIZE) | '0' | ((packed >> bit) & 1);
      }
      setReal(bytes);
    } else if (binary) {
      readPacked(in);
    } else {
      readSpelledOut(id, in);
    }
  }

  /** Reads a double, or a character for each bit. */
  void readSpelledOut(int id, FstCursor in) {
    length = header.lengthOf(id);
    if (length == FstHeader.REAL) {
      setReal(in.nextLong());
    } else if (header.isPort(id)) {
      readText(length, in);
    } else {
      form = Form.DIGITS;
      from = in.at;
      bits = 0;
      unknown = 0;
      for (int i = 0; i < length; i++) {
        int state = LogicDigits.stateOf(in.nextByte());
        if (state == LogicDigits.NOT_A_DIGIT) {
          throw in.damaged("holds a vector that is not binary");
        }
        bits = (bits << 1) | (state & 1);
        unknown = (unknown << 1) | (state >> 1);
      }
    }
  }

  double real() {
    if (form == Form.REAL) {
      return real;
    }
    return unknown == 0 ? (double) bits : Double.NaN;
  }

  /** Logic as one of 0, 1, z and x for each bit; a text with the escapes that a VCD needs. */
  String text(FstCursor in) {
    if (form == Form.REAL) {
      return Double.toString(real);
    }
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      if (form == Form.TEXT) {
        appendEscaped(in.bytes.get(from + i) & 0xFF, text);
      } else {
        text.append(LogicDigits.digitOf(stateOf(i, in)));
      }
    }
    return text.toString();
  }

  /** Counts from the left. */
  private int stateOf(int digit, FstCursor in) {
    return switch (form) {
      case PACKED -> (in.bytes.get(from + digit / Byte.SIZE) >> (7 - digit % Byte.SIZE)) & 1;
      case DIGITS -> LogicDigits.stateOf(in.bytes.get(from + digit));
      default -> LogicDigits.stateOf(bits, unknown, length - 1 - digit);
    };
  }

  private void setWords(long value, long unknownBits) {
    form = Form.WORDS;
    bits = value;
    unknown = unknownBits;
  }

  /** Takes a double's bytes in the file's order. */
  private void setReal(long bytes) {
    form = Form.REAL;
    real = Double.longBitsToDouble(header.bigEndianDoubles ? bytes : Long.reverseBytes(bytes));
    bits = -1;
    unknown = -1;
  }

  private void readPacked(FstCursor in) {
    int whole = (length - 1) / Byte.SIZE;
    int inLast = length - whole * Byte.SIZE;
    form = Form.PACKED;
    from = in.skip(whole + 1);
    long value = 0;
    for (int i = Math.max(0, whole - Long.BYTES); i < whole; i++) {
      value = (value << Byte.SIZE) | (in.bytes.get(from + i) & 0xFF);
    }
    bits = (value << inLast) | ((in.bytes.get(from + whole) & 0xFF) >> (Byte.SIZE - inLast));
    unknown = 0;
  }

  private void readText(long bytes, FstCursor in) {
    if (bytes > InputLimits.MAX_TOKEN_BYTES) {
      throw in.damaged("holds a text of more than " + InputLimits.MAX_TOKEN_BYTES + " bytes");
    }
    form = Form.TEXT;
    from = in.skip(bytes);
    length = (int) bytes;
    bits = 1;
    unknown = 1;
  }

  private static void appendEscaped(int character, StringBuilder text) {
    int escape = ESCAPED.indexOf(character);
    if (escape >= 0) {
      text.append('\\').append(ESCAPES.charAt(escape));
    } else if (character > ' ' && character <= '~') {
      text.append((char) character);
    } else {
      text.append('\\').append(character >> 6).append((character >> 3) & 7).append(character & 7);
    }
  }
}
