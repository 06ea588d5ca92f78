package lcdsim.vcd.write;

import lcdsim.vcd.format.vcd.LogicDigits;

/**
 * A declared variable of a {@link WaveformWriter}. Setting the value that it has writes nothing.
 */
public final class Variable {
  enum Type {
    WIRE,
    INTEGER,
    REAL
  }

  /** Counts the declarations from 0. */
  final int number;

  final Type type;
  final int width;

  /** Scopes and name, joined by dots; a vector's range follows, as GTKWave names it. */
  final String path;

  private final WaveformWriter writer;
  private boolean written;
  private long value;
  private long unknown;
  private String text = "";

  Variable(WaveformWriter writer, int number, Type type, int width, String path) {
    this.writer = writer;
    this.number = number;
    this.type = type;
    this.width = width;
    this.path = path;
  }

  public void set(long bits) {
    set(bits, 0);
  }

  /** Up to 64 four-state bits, encoded as in {@link lcdsim.vcd.Waveform}. */
  public void set(long bits, long unknownBits) {
    if (isNew(bits, unknownBits)) {
      writer.writeBits(number, bits, unknownBits);
    }
  }

  public void setReal(double real) {
    if (isNew(Double.doubleToLongBits(real), 0)) {
      writer.writeReal(number, real);
    }
  }

  /** Text as Verilog keeps it in a vector: eight bits a character, padded with spaces. */
  public void setAscii(String ascii) {
    if (!written || !text.equals(ascii)) {
      written = true;
      text = ascii;
      writer.writeAscii(number, ascii);
    }
  }

  /** The character at that place of a text that is padded with spaces. */
  static int paddedCharAt(String text, int index) {
    return index < text.length() ? text.charAt(index) & 0xFF : ' ';
  }

  /** One bit of a four-state value, as 0, 1, z or x. */
  static char digit(long bits, long unknown, int bit) {
    return LogicDigits.digitOf(LogicDigits.stateOf(bits, unknown, bit));
  }

  private boolean isNew(long bits, long unknownBits) {
    if (written && bits == value && unknownBits == unknown) {
      return false;
    }
    written = true;
    value = bits;
    unknown = unknownBits;
    return true;
  }
}
