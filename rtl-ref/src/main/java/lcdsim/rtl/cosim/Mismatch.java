package lcdsim.rtl.cosim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Units;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** The first instant at which the RTL and the model differ, and the waveforms around it. */
public final class Mismatch {
  private static final int MOST_NAMED = 6;

  private final Setup setup;
  private final List<String> levelNames;
  private final SampleLayout layout;
  private final List<Batch> around;
  private final Batch batch;
  private final long time;
  private final int modelSample;
  private final int rtlSample;
  private final List<Output> differing = new ArrayList<>();

  /** Takes the batches over for good. {@code batch} is the one among them that has that time. */
  Mismatch(Session session, SampleLayout layout, List<Batch> around, Batch batch, long time) {
    this.layout = layout;
    this.around = around;
    this.batch = batch;
    this.time = time;
    setup = session.setup();
    levelNames = session.chip().scan().drive().levels().names();
    modelSample = batch.model.at(time);
    rtlSample = batch.rtl.at(time);
    long unknown = batch.model.note(modelSample, Samples.UNKNOWN);
    for (Output output : layout.outputs()) {
      long difference = batch.model.value(modelSample, output) ^ batch.rtl.value(rtlSample, output);
      if ((difference & ~output.inSignals(unknown)) != 0) {
        differing.add(output);
      }
    }
  }

  /** In the input's own time. */
  public long timePs() {
    return setup.origin() + time;
  }

  /** The first of the outputs that differ: a pad, FR, another pin, or a port. */
  public String output() {
    return differing.get(0).name();
  }

  /** When, where, both values, and the last instruction; in several lines. */
  public String describe() {
    Output first = differing.get(0);
    long frame = batch.model.note(modelSample, Samples.FRAME);
    long line = batch.model.note(modelSample, Samples.LINE);
    return "mismatch at "
        + Units.time(timePs())
        + (frame == 0 ? ", before the first frame" : ", frame " + frame)
        + (frame == 0 ? "" : line < 0 ? ", no line selected" : ", line " + line)
        + "\n  "
        + first.name()
        + ": model "
        + show(first, batch.model.value(modelSample, first))
        + ", RTL "
        + show(first, batch.rtl.value(rtlSample, first))
        + others()
        + "\n  last instruction: "
        + lastInstruction();
  }

  /**
   * Writes both sides around this moment, and GTKWave's files beside them.
   *
   * @return the save file
   */
  public Path writeWaveforms(Path file) {
    return new MismatchTrace(setup, layout, around, time).write(file, differing, levelNames);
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
    List<String> names = differing.stream().skip(1).limit(MOST_NAMED).map(Output::name).toList();
    int more = differing.size() - 1 - names.size();
    return names.isEmpty()
        ? ""
        : "\n  also differing: "
            + String.join(", ", names)
            + (more == 0 ? "" : " and " + more + " more");
  }

  private String lastInstruction() {
    return batch
        .lastInstruction(time)
        .map(last -> last.text() + ", at " + Units.time(setup.origin() + last.time()))
        .orElse("none");
  }
}
