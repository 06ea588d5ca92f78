package lcdsim.vcd.write;

/** A declared variable of a {@link VcdWriter}. Setting the value that it has writes nothing. */
public final class Variable {
  private final VcdWriter writer;
  private final TextBuffer buffer;
  private final String path;
  private final int width;

  /** The identifier and the line's end, encoded to be stored in one go. */
  final long suffix;

  private boolean written;
  private long value;
  private long unknown;
  private String text = "";

  Variable(VcdWriter writer, TextBuffer buffer, String path, int width, String identifier) {
    this.writer = writer;
    this.buffer = buffer;
    this.path = path;
    this.width = width;
    suffix = TextBuffer.encode(identifier + "\n", 0);
  }

  /** Scopes and name, joined by dots; a vector's range follows, as GTKWave names it. */
  String path() {
    return path;
  }

  public void set(long bits) {
    set(bits, 0);
  }

  /** Four-state bits, encoded as in {@link lcdsim.vcd.Waveform}. */
  public void set(long bits, long unknownBits) {
    if (!isNew(bits, unknownBits)) {
      return;
    }
    writer.beginChange(width + TextBuffer.SLACK);
    if (width == 1) {
      buffer.put(digit(0));
    } else {
      buffer.put('b');
      // A reader extends a leading 0 or 1 with zeros, and a leading x or z with itself.
      int top = Long.SIZE - Long.numberOfLeadingZeros(value | 1);
      for (int bit = (unknown == 0 ? top : width) - 1; bit >= 0; bit--) {
        buffer.put(digit(bit));
      }
      buffer.put(' ');
    }
    end();
  }

  public void setReal(double real) {
    if (isNew(Double.doubleToLongBits(real), 0)) {
      writer.beginChange(4 * TextBuffer.SLACK);
      buffer.put('r');
      buffer.putReal(real);
      buffer.put(' ');
      end();
    }
  }

  /** Text as Verilog keeps it in a vector: eight bits a character, padded with spaces. */
  public void setAscii(String ascii) {
    if (written && text.equals(ascii)) {
      return;
    }
    written = true;
    text = ascii;
    writer.beginChange(width + TextBuffer.SLACK);
    buffer.put('b');
    for (int bit = 0; bit < width; bit++) {
      char character = bit / 8 < ascii.length() ? ascii.charAt(bit / 8) : ' ';
      buffer.put((char) ('0' + ((character >> (7 - bit % 8)) & 1)));
    }
    buffer.put(' ');
    end();
  }

  private boolean isNew(long bits, long unknownBits) {
    boolean isNew = !written || bits != value || unknownBits != unknown;
    written = true;
    value = bits;
    unknown = unknownBits;
    return isNew;
  }

  private char digit(int bit) {
    return "01zx".charAt((int) (((value >> bit) & 1) | (((unknown >> bit) & 1) << 1)));
  }

  private void end() {
    buffer.put((char) (suffix & 0xFF));
    buffer.put((char) ((suffix >> 8) & 0xFF));
    buffer.put('\n');
  }
}
