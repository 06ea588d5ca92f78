package lcdsim.vcd.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes four-state waveforms at 1 ps. No file has a date, so that equal runs give equal bytes.
 *
 * <p>Declare the variables, call {@link #beginDump}, set each, call {@link #endDump}, and from then
 * on call {@link #setTime} before each group of changes.
 */
public abstract sealed class WaveformWriter permits VcdWriter, FstWriter {
  /** Reals are rounded to this many parts of one, which is seven decimals. */
  static final long REAL_SCALE = 10_000_000;

  private final List<String> scopes = new ArrayList<>();
  private int variables;

  /** The time of the changes being written. */
  long time;

  public abstract void comment(String text);

  public final void enterScope(String name) {
    scopes.add(name);
    writeScope(name);
  }

  public final void leaveScope() {
    scopes.remove(scopes.size() - 1);
    writeUpscope();
  }

  public final Variable wire(String name, int width) {
    return declare(Variable.Type.WIRE, name, width);
  }

  public final Variable integer(String name) {
    return declare(Variable.Type.INTEGER, name, Integer.SIZE);
  }

  public final Variable real(String name) {
    return declare(Variable.Type.REAL, name, Double.SIZE);
  }

  /** A bank of those variables, null for a member that is not traced. */
  public abstract VariableBank bank(List<@Nullable Variable> members, int values);

  /** Ends the declarations and opens the starting values. */
  public final void beginDump(long ps) {
    while (!scopes.isEmpty()) {
      leaveScope();
    }
    setTime(ps);
    endDeclarations();
  }

  public abstract void endDump();

  /** The time of the changes that follow. It is written only if one does. */
  public final void setTime(long ps) {
    time = ps;
  }

  /** Writes that last time and everything buffered. The stream stays open. */
  public abstract void finish(long ps);

  abstract void writeScope(String name);

  abstract void writeUpscope();

  abstract void writeDeclaration(Variable variable, String name);

  abstract void endDeclarations();

  abstract void writeBits(Variable variable, long bits, long unknown);

  abstract void writeReal(Variable variable, double real);

  /** Writes the variable's eight bits for each of these characters. */
  abstract void writeAscii(Variable variable, String text);

  private Variable declare(Variable.Type type, String name, int width) {
    String range = type == Variable.Type.WIRE && width > 1 ? "[" + (width - 1) + ":0]" : "";
    String path = String.join(".", scopes) + "." + name + range;
    Variable variable = new Variable(this, variables++, type, width, path);
    writeDeclaration(variable, name);
    return variable;
  }
}
