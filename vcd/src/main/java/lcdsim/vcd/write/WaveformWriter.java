package lcdsim.vcd.write;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes four-state waveforms at 1 ps. No file has a date, so that equal runs give equal bytes.
 *
 * <p>Declare the variables, call {@link #beginDump}, set each, call {@link #endDump}, and from then
 * on call {@link #setTime} before each group of changes. A failure to write may show at a later
 * change, and at {@link #finish} at the latest.
 */
public final class WaveformWriter {
  private final WaveformEncoder encoder;
  private final ChangeLog log;
  private final int bitsRecord;
  private final int realRecord;
  private final List<String> scopes = new ArrayList<>();
  private int variables;

  WaveformWriter(WaveformEncoder encoder, boolean inBackground) {
    this.encoder = encoder;
    log = new ChangeLog(encoder, inBackground);
    bitsRecord =
        log.register(
            (body, at, end) -> encoder.writeBits((int) body[at], body[at + 1], body[at + 2]));
    realRecord =
        log.register(
            (body, at, end) ->
                encoder.writeReal((int) body[at], Double.longBitsToDouble(body[at + 1])));
  }

  /** Writes VCD. With {@code inBackground}, a second thread makes the text and feeds the stream. */
  public static WaveformWriter vcd(OutputStream out, String version, boolean inBackground) {
    return new WaveformWriter(new VcdEncoder(out, version), inBackground);
  }

  /** A comment among the declarations. */
  public void comment(String text) {
    encoder.comment(text);
  }

  public void enterScope(String name) {
    scopes.add(name);
    encoder.enterScope(name);
  }

  public void leaveScope() {
    scopes.remove(scopes.size() - 1);
    encoder.leaveScope();
  }

  public Variable wire(String name, int width) {
    return declare(Variable.Type.WIRE, name, width);
  }

  public Variable integer(String name) {
    return declare(Variable.Type.INTEGER, name, Integer.SIZE);
  }

  public Variable real(String name) {
    return declare(Variable.Type.REAL, name, Double.SIZE);
  }

  /** A bank of those variables, null for a member that is not traced. */
  public VariableBank bank(List<@Nullable Variable> members, int values) {
    return new VariableBank(log, encoder.bank(members, values), members, values);
  }

  /** Variables that are set together, from the bits of one word. */
  public PackedVariables packed(List<PackedVariables.Field> fields) {
    return new PackedVariables(log, encoder, fields);
  }

  /** Empty if the format cannot repeat what it has written. */
  public Optional<RecordedChanges> newRecording() {
    return encoder instanceof VcdEncoder vcd
        ? Optional.of(new RecordedChanges(log, vcd.newRecording()))
        : Optional.empty();
  }

  /** Ends the declarations and opens the starting values. */
  public void beginDump(long ps) {
    while (!scopes.isEmpty()) {
      leaveScope();
    }
    setTime(ps);
    log.add(encoder::beginDump);
  }

  public void endDump() {
    log.add(encoder::endDump);
  }

  /** The time of the changes that follow. It is written only if one does. */
  public void setTime(long ps) {
    log.time = ps;
  }

  /** Writes that last time and everything buffered, and closes this. The stream stays open. */
  public void finish(long ps) {
    try {
      setTime(ps);
      log.add(encoder::finish);
      log.flush();
    } finally {
      close();
    }
  }

  /** Ends the writer's threads. What they have not written yet is lost. */
  public void close() {
    log.close();
    encoder.close();
  }

  void writeBits(int variable, long bits, long unknown) {
    write(bitsRecord, variable, bits, unknown);
  }

  void writeReal(int variable, double real) {
    write(realRecord, variable, Double.doubleToRawLongBits(real), 0);
  }

  void writeAscii(int variable, String text) {
    log.changes++;
    log.add(() -> encoder.writeAscii(variable, text));
  }

  private void write(int record, int variable, long bits, long unknown) {
    int at = log.begin(3);
    long[] body = log.longs;
    body[at] = variable;
    body[at + 1] = bits;
    body[at + 2] = unknown;
    log.changes++;
    log.end(record, at + 3);
  }

  private Variable declare(Variable.Type type, String name, int width) {
    String range = type == Variable.Type.WIRE && width > 1 ? "[" + (width - 1) + ":0]" : "";
    String path = String.join(".", scopes) + "." + name + range;
    Variable variable = new Variable(this, variables++, type, width, path);
    encoder.declare(variable, name);
    return variable;
  }
}
