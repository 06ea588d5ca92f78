package lcdsim.vcd.write;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a value change dump. */
final class VcdEncoder extends WaveformEncoder {
  /** The first 8,100 identifiers have this length, so a bank's are nearly always equally long. */
  private static final int MIN_IDENTIFIER_LENGTH = 2;

  /** Printable characters, less {@code #} and {@code $}, on which simple parsers stumble. */
  private static final char FIRST_SYMBOL = '%';

  private static final int SYMBOLS = '~' - FIRST_SYMBOL + 1;

  private final TextBuffer buffer;

  /** By variable: its identifier and the line's end, encoded to be stored in one go. */
  private long[] suffixes = new long[1024];

  private int[] widths = new int[suffixes.length];

  /** The time of the last timestamp written. */
  long stampedTime = -1;

  VcdEncoder(OutputStream out, String version) {
    buffer = new TextBuffer(out);
    buffer.putLine("$version " + version + " $end");
    buffer.putLine("$timescale 1ps $end");
  }

  @Override
  void comment(String text) {
    buffer.putLine("$comment " + text + " $end");
  }

  @Override
  Bank bank(List<@Nullable Variable> members, int values) {
    return new VcdBank(this, buffer, members, values);
  }

  @Override
  WordUnpacker unpacker(List<PackedVariables.Field> fields) {
    return new VcdWordUnpacker(this, buffer, fields);
  }

  VcdRecording newRecording() {
    return new VcdRecording(this, buffer);
  }

  @Override
  void endDump() {
    buffer.putLine("$end");
  }

  @Override
  void finish() {
    beginChange(0);
    buffer.flush();
  }

  @Override
  void enterScope(String name) {
    buffer.putLine("$scope module " + name + " $end");
  }

  @Override
  void leaveScope() {
    buffer.putLine("$upscope $end");
  }

  @Override
  void declare(Variable variable, String name) {
    int number = variable.number;
    String identifier = identifier(number);
    if (number == suffixes.length) {
      suffixes = Arrays.copyOf(suffixes, 2 * number);
      widths = Arrays.copyOf(widths, 2 * number);
    }
    widths[number] = variable.width;
    suffixes[number] = TextBuffer.encode(identifier + "\n", 0);
    String type = variable.type.name().toLowerCase(Locale.ROOT);
    buffer.putLine("$var " + type + " " + variable.width + " " + identifier + " " + name + " $end");
  }

  @Override
  void beginDump() {
    buffer.putLine("$enddefinitions $end");
    beginChange(0);
    buffer.putLine("$dumpvars");
  }

  @Override
  void writeBits(int variable, long bits, long unknown) {
    beginChange(widths[variable] + TextBuffer.SLACK);
    if (widths[variable] == 1) {
      endChange(Variable.digit(bits, unknown, 0), variable);
      return;
    }
    if (unknown == 0) {
      buffer.size = buffer.putVector(buffer.size, bits);
    } else {
      buffer.put('b');
      for (int bit = widths[variable] - 1; bit >= 0; bit--) {
        buffer.put(Variable.digit(bits, unknown, bit));
      }
    }
    endChange(' ', variable);
  }

  @Override
  void writeReal(int variable, double real) {
    beginChange(4 * TextBuffer.SLACK);
    buffer.put('r');
    buffer.putReal(real);
    endChange(' ', variable);
  }

  @Override
  void writeAscii(int variable, String text) {
    beginChange(widths[variable] + TextBuffer.SLACK);
    buffer.put('b');
    for (int i = 0; i < widths[variable] / Byte.SIZE; i++) {
      buffer.putWord(TextBuffer.eightBits(Variable.paddedCharAt(text, i)), Byte.SIZE);
    }
    endChange(' ', variable);
  }

  long suffixOf(int variable) {
    return suffixes[variable];
  }

  /** Makes room for that many bytes, and writes the timestamp if it is a new one. */
  void beginChange(int room) {
    buffer.reserve(room + 2 * TextBuffer.SLACK);
    if (time != stampedTime) {
      stampedTime = time;
      buffer.size = buffer.putTimestamp(buffer.size, time);
    }
  }

  /** The number of bytes in what {@link #suffixOf} gives. */
  static int lengthOf(long suffix) {
    return Long.BYTES - (Long.numberOfLeadingZeros(suffix) >>> 3);
  }

  /** Writes one more character, the identifier and the line's end. */
  private void endChange(char character, int variable) {
    long suffix = suffixOf(variable);
    buffer.putWord(character | (suffix << Byte.SIZE), 1 + lengthOf(suffix));
  }

  /** The number in base {@link #SYMBOLS}, which takes five digits at most. */
  private static String identifier(int number) {
    StringBuilder digits = new StringBuilder();
    for (int rest = number; rest > 0 || digits.length() < MIN_IDENTIFIER_LENGTH; rest /= SYMBOLS) {
      digits.append((char) (FIRST_SYMBOL + rest % SYMBOLS));
    }
    return digits.reverse().toString();
  }
}
