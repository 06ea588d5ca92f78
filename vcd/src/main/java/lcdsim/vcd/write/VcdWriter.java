package lcdsim.vcd.write;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a value change dump. */
public final class VcdWriter extends WaveformWriter {
  /** Every identifier is this long, which makes all tokens of one value equally long. */
  static final int IDENTIFIER_LENGTH = 2;

  /** Printable characters, less {@code #} and {@code $}, on which simple parsers stumble. */
  private static final char FIRST_SYMBOL = '%';

  private static final int SYMBOLS = '~' - FIRST_SYMBOL + 1;

  private final BlockWriter blocks;
  private final TextBuffer buffer;

  /** By variable: its identifier and the line's end, encoded to be stored in one go. */
  private final int[] suffixes = new int[SYMBOLS * SYMBOLS];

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
    String identifier =
        "" + (char) (FIRST_SYMBOL + number / SYMBOLS) + (char) (FIRST_SYMBOL + number % SYMBOLS);
    suffixes[number] = (int) TextBuffer.encode(identifier + "\n", 0);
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
      long line = Variable.digit(bits, unknown, 0) | (suffixOf(variable) << Byte.SIZE);
      buffer.putWord(line, IDENTIFIER_LENGTH + 2);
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
    endSpacedChange(variable);
  }

  @Override
  void writeReal(Variable variable, double real) {
    beginChange(4 * TextBuffer.SLACK);
    buffer.put('r');
    buffer.putReal(real);
    endSpacedChange(variable);
  }

  @Override
  void writeAscii(Variable variable, String text) {
    beginChange(variable.width + TextBuffer.SLACK);
    buffer.put('b');
    for (int i = 0; i < variable.width / Byte.SIZE; i++) {
      buffer.putBinary(Variable.paddedCharAt(text, i), Byte.SIZE);
    }
    endSpacedChange(variable);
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

  private void endSpacedChange(Variable variable) {
    buffer.putWord(' ' | (suffixOf(variable) << Byte.SIZE), IDENTIFIER_LENGTH + 2);
  }
}
