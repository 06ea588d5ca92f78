package lcdsim.vcd.write;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a value change dump. */
public final class VcdWriter extends WaveformWriter {
  /** The first 8,100 identifiers have this length, so a bank's are nearly always equally long. */
  private static final int MIN_IDENTIFIER_LENGTH = 2;

  /** Printable characters, less {@code #} and {@code $}, on which simple parsers stumble. */
  private static final char FIRST_SYMBOL = '%';

  private static final int SYMBOLS = '~' - FIRST_SYMBOL + 1;

  private final BlockWriter blocks;
  private final TextBuffer buffer;

  /** By variable: its identifier and the line's end, encoded to be stored in one go. */
  private long[] suffixes = new long[1024];

  private long stampedTime = -1;

  /** With {@code inBackground}, a second thread feeds the stream, which pays for a file. */
  public VcdWriter(OutputStream out, String version, boolean inBackground) {
    blocks = new BlockWriter(out, inBackground);
    buffer = new TextBuffer(blocks);
    buffer.putLine("$version " + version + " $end");
    buffer.putLine("$timescale 1ps $end");
  }

  @Override
  public void comment(String text) {
    buffer.putLine("$comment " + text + " $end");
  }

  @Override
  public VariableBank bank(List<@Nullable Variable> members, int values) {
    return new VcdBank(this, buffer, members, values);
  }

  public RecordedChanges newRecording() {
    return new RecordedChanges(this, buffer);
  }

  @Override
  public void endDump() {
    buffer.putLine("$end");
  }

  @Override
  public void finish(long ps) {
    setTime(ps);
    beginChange(0);
    buffer.flush();
    blocks.finish();
  }

  @Override
  void writeScope(String name) {
    buffer.putLine("$scope module " + name + " $end");
  }

  @Override
  void writeUpscope() {
    buffer.putLine("$upscope $end");
  }

  @Override
  void writeDeclaration(Variable variable, String name) {
    int number = variable.number;
    String identifier = identifier(number);
    suffixes = number < suffixes.length ? suffixes : Arrays.copyOf(suffixes, 2 * number);
    suffixes[number] = TextBuffer.encode(identifier + "\n", 0);
    String type = variable.type.name().toLowerCase(Locale.ROOT);
    buffer.putLine("$var " + type + " " + variable.width + " " + identifier + " " + name + " $end");
  }

  @Override
  void endDeclarations() {
    buffer.putLine("$enddefinitions $end");
    beginChange(0);
    buffer.putLine("$dumpvars");
  }

  @Override
  void writeBits(Variable variable, long bits, long unknown) {
    beginChange(variable.width + TextBuffer.SLACK);
    if (variable.width == 1) {
      endChange(Variable.digit(bits, unknown, 0), variable);
      return;
    }
    buffer.put('b');
    // A reader extends a leading 0 or 1 with zeros, and a leading x or z with itself.
    if (unknown == 0) {
      buffer.putBinary(bits, Long.SIZE - Long.numberOfLeadingZeros(bits | 1));
    } else {
      for (int bit = variable.width - 1; bit >= 0; bit--) {
        buffer.put(Variable.digit(bits, unknown, bit));
      }
    }
    endChange(' ', variable);
  }

  @Override
  void writeReal(Variable variable, double real) {
    beginChange(4 * TextBuffer.SLACK);
    buffer.put('r');
    buffer.putReal(real);
    endChange(' ', variable);
  }

  @Override
  void writeAscii(Variable variable, String text) {
    beginChange(variable.width + TextBuffer.SLACK);
    buffer.put('b');
    for (int i = 0; i < variable.width / Byte.SIZE; i++) {
      buffer.putBinary(Variable.paddedCharAt(text, i), Byte.SIZE);
    }
    endChange(' ', variable);
  }

  long suffixOf(Variable variable) {
    return suffixes[variable.number];
  }

  /** Makes room for that many bytes, and writes the timestamp if it is a new one. */
  void beginChange(int room) {
    buffer.reserve(room + 2 * TextBuffer.SLACK);
    if (time != stampedTime) {
      stampedTime = time;
      buffer.putTimestamp(time);
    }
  }

  /** The number of bytes in what {@link #suffixOf} gives. */
  static int lengthOf(long suffix) {
    return Long.BYTES - (Long.numberOfLeadingZeros(suffix) >>> 3);
  }

  /** Writes one more character, the identifier and the line's end. */
  private void endChange(char character, Variable variable) {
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
