package lcdsim.vcd.write;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a four-state VCD at 1 ps. It has no date, so that equal runs give equal bytes.
 *
 * <p>Declare the variables, call {@link #beginDump}, set each, call {@link #endDump}, and from then
 * on call {@link #setTime} before each group of changes.
 */
public final class VcdWriter {
  /** Every identifier is this long, which makes all tokens of one value equally long. */
  static final int IDENTIFIER_LENGTH = 2;

  /** Printable characters, less {@code #} and {@code $}, on which simple parsers stumble. */
  private static final char FIRST_SYMBOL = '%';

  private static final int SYMBOLS = '~' - FIRST_SYMBOL + 1;

  private final BlockWriter drain;
  private final TextBuffer buffer;
  private final List<String> scopes = new ArrayList<>();
  private int variables;
  private long time;
  private long stampedTime = -1;

  /** With {@code inBackground}, a second thread feeds the stream, which pays for a file. */
  public VcdWriter(OutputStream out, String version, boolean inBackground) {
    drain = new BlockWriter(out, inBackground);
    buffer = new TextBuffer(drain);
    buffer.putLine("$version " + version + " $end");
    buffer.putLine("$timescale 1ps $end");
  }

  public void comment(String text) {
    buffer.putLine("$comment " + text + " $end");
  }

  public void enterScope(String name) {
    scopes.add(name);
    buffer.putLine("$scope module " + name + " $end");
  }

  public void leaveScope() {
    scopes.remove(scopes.size() - 1);
    buffer.putLine("$upscope $end");
  }

  public Variable wire(String name, int width) {
    return declare("wire", name, width);
  }

  public Variable integer(String name) {
    return declare("integer", name, Integer.SIZE);
  }

  public Variable real(String name) {
    return declare("real", name, Double.SIZE);
  }

  /** A bank of those variables, null for a member that is not traced. */
  public VariableBank bank(List<@Nullable Variable> members, int values) {
    return new VariableBank(this, buffer, members, values);
  }

  public RecordedChanges passage() {
    return new RecordedChanges(this, buffer);
  }

  /** Ends the declarations and opens the starting values. */
  public void beginDump(long ps) {
    while (!scopes.isEmpty()) {
      leaveScope();
    }
    buffer.putLine("$enddefinitions $end");
    setTime(ps);
    beginChange(0);
    buffer.putLine("$dumpvars");
  }

  public void endDump() {
    buffer.putLine("$end");
  }

  /** The time of the changes that follow. It is written only if one does. */
  public void setTime(long ps) {
    time = ps;
  }

  /** Writes that last timestamp and everything buffered. The stream stays open. */
  public void finish(long ps) {
    setTime(ps);
    beginChange(0);
    buffer.flush();
    drain.finish();
  }

  void beginChange(int room) {
    buffer.reserve(room + 2 * TextBuffer.SLACK);
    if (time != stampedTime) {
      stampedTime = time;
      buffer.put('#');
      buffer.putTime(time);
      buffer.put('\n');
    }
  }

  private Variable declare(String type, String name, int width) {
    int number = Objects.checkIndex(variables++, SYMBOLS * SYMBOLS);
    String identifier =
        "" + (char) (FIRST_SYMBOL + number / SYMBOLS) + (char) (FIRST_SYMBOL + number % SYMBOLS);
    buffer.putLine("$var " + type + " " + width + " " + identifier + " " + name + " $end");
    String range = type.equals("wire") && width > 1 ? "[" + (width - 1) + ":0]" : "";
    return new Variable(
        this, buffer, String.join(".", scopes) + "." + name + range, width, identifier);
  }
}
