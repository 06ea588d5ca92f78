package lcdsim.rtl.cosim;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdsim.io.Units;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.session.Session;

/** The first place at which the RTL is found to differ, and the waveforms around it. */
public final class Mismatch {
  private static final int MAX_NAMED = 6;

  private final long origin;
  private final List<String> levelNames;
  private final Difference difference;
  private final Agreement before;
  private final List<String> cells;
  private final MismatchTrace trace;
  private final Batch batch;
  private final int modelSample;
  private final int rtlSample;

  /**
   * {@code batch} is the one in the trace that has the difference. {@code cells} are lines on the
   * RAM behind a SEG.
   */
  Mismatch(
      Session session,
      Difference difference,
      Batch batch,
      MismatchTrace trace,
      Agreement before,
      List<String> cells) {
    this.difference = difference;
    this.batch = batch;
    this.trace = trace;
    this.before = before;
    this.cells = cells;
    origin = session.setup().origin();
    levelNames = session.chip().scan().drive().levels().names();
    modelSample = batch.model.at(difference.time());
    rtlSample = batch.rtl.at(difference.time());
  }

  /** In the input's own time. */
  public long timePs() {
    return origin + difference.time();
  }

  /**
   * The first of the outputs that differ: a pad, FR, another pin, or a port. Empty if none does.
   */
  public String output() {
    return difference.outputs().stream().findFirst().map(Output::name).orElse("");
  }

  /** When, where, both values, the RAM behind a SEG, and the last instruction; in several lines. */
  public String describe() {
    long frame = batch.model.note(modelSample, Samples.FRAME);
    long line = batch.model.note(modelSample, Samples.LINE);
    return "mismatch at "
        + Units.time(timePs())
        + (frame == 0 ? ", before the first frame" : ", frame " + frame + ", line " + line)
        + "\n  "
        + (difference.words().isEmpty() ? values() + others() : difference.words())
        + cells.stream().map(cell -> "\n  " + cell).collect(Collectors.joining())
        + "\n  last instruction: "
        + lastInstruction();
  }

  /**
   * Writes both sides around this moment, and GTKWave's files beside them.
   *
   * @param innerSignals from {@link Cosim#traceInnerSignals}, to be merged in
   * @return the save file
   */
  public Path writeWaveforms(Path file, Optional<Path> innerSignals) {
    return trace.write(file, innerSignals, difference.outputs(), levelNames);
  }

  MismatchTrace.Span tracedSpan() {
    return trace.innerSpan();
  }

  List<ContractPort> ports() {
    return difference.outputs().stream().map(Output::port).distinct().toList();
  }

  Agreement agreementBefore() {
    return before;
  }

  private String values() {
    Output first = difference.outputs().get(0);
    return first.name()
        + ": model "
        + show(first, batch.model.value(modelSample, first))
        + ", RTL "
        + show(first, batch.rtl.value(rtlSample, first));
  }

  private String show(Output output, long value) {
    return switch (output.kind()) {
      case NUMBER -> Long.toString(value);
      case DATA -> Units.hex((int) value);
      case PAD ->
          value
              + " ("
              + (value < levelNames.size() ? levelNames.get((int) value) : "no level")
              + ")";
    };
  }

  private String others() {
    List<Output> differing = difference.outputs();
    List<String> names = differing.stream().skip(1).limit(MAX_NAMED).map(Output::name).toList();
    int more = differing.size() - 1 - names.size();
    return names.isEmpty()
        ? ""
        : "\n  also differing: "
            + String.join(", ", names)
            + (more == 0 ? "" : " and " + more + " more");
  }

  private String lastInstruction() {
    return batch
        .lastInstruction(difference.time())
        .map(last -> last.text() + ", at " + Units.time(origin + last.time()))
        .orElse("none");
  }
}
