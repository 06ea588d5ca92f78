package lcdsim.output.trace;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.Chip;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.write.SaveFile;
import lcdsim.vcd.write.WaveformWriter;

/** Writes a session's waveforms, from now or from the start of the span asked for. */
public final class Trace {
  private final Session session;
  private final TraceOptions options;
  private final WaveformWriter writer;
  private final Declarations declarations;
  private final TracedSpan window;
  private final List<Runnable> dumps = new ArrayList<>();

  /** Writes VCD. With {@code inBackground}, a second thread makes the text and feeds the stream. */
  public Trace(Session session, TraceOptions options, OutputStream out, boolean inBackground) {
    this(session, options, WaveformWriter.vcd(out, "lcdsim", inBackground));
  }

  Trace(Session session, TraceOptions options, WaveformWriter writer) {
    this.session = session;
    this.options = options;
    Simulation simulation = session.simulation();
    this.writer = writer;
    noteSampling(session.setup().sampling());
    declarations = new Declarations(writer, options.globs());
    window = new TracedSpan(simulation, writer, session.setup().origin(), options);
    writer.enterScope(session.setup().chip().id());
    dumps.add(new BusTrace(session, declarations, window)::dump);
    if (options.clocks()) {
      dumps.add(new ClockTrace(session, declarations, window)::dump);
    }
    for (TraceOptions.Probe probe : new LinkedHashSet<>(options.probes())) {
      dumps.add(new ProbeTrace(session, probe, declarations, window)::padsChanged);
    }
    for (Chip chip : session.chips()) {
      if (chip != session.chip()) {
        declarations.enterScope("slave");
      }
      dumps.add(new InstructionTrace(chip, declarations, window)::dump);
      int firstSeg = session.chips().indexOf(chip) * session.setup().chip().segs();
      ChipTrace pads = new ChipTrace(chip, firstSeg, declarations, window, options);
      dumps.add(pads::dump);
      if (!session.setup().hasSlave() && !options.clocks() && options.probes().isEmpty()) {
        writer.newRecording().ifPresent(recording -> pads.repeatFrames(simulation, recording));
      }
    }
    if (declarations.isEmpty()) {
      throw new InputException(
          "no signal matches "
              + Text.quoted(String.join(",", options.globs()))
              + "; try COM*, SEG1? or FR");
    }
    simulation.task(this::begin).wakeAt(window.from());
  }

  /** Ends the file at the present time. The stream stays open. */
  public void finish() {
    session.simulation().runFor(0);
    if (!window.isOpen() || window.end() < window.from()) {
      throw new InputException(
          "nothing to trace in that span: the run ends at "
              + Units.time(session.setup().origin() + session.simulation().now()));
    }
    window.setOpen(false);
    writer.finish(window.fileTime(window.end()));
  }

  /** Ends the writer's threads, and drops what happens from now on. */
  void abandon() {
    window.setOpen(false);
    writer.close();
  }

  /**
   * The text of a GTKWave save file for the finished trace.
   *
   * @param levelNames where the caller keeps {@link #levelNames}
   */
  public String saveFile(Path dump, Path levelNames, List<FoldedFinding> findings) {
    return new GtkwaveView(session, options, declarations, window).text(dump, levelNames, findings);
  }

  /** The text of the file through which GTKWave shows names in place of level codes. */
  public String levelNames() {
    return SaveFile.translationOf(session.chip().scan().drive().levels().names());
  }

  /** In sigrok's words, so that the trace of a sampled capture is not taken for exact. */
  private void noteSampling(Sampling sampling) {
    if (sampling.periodPs() > 0) {
      writer.comment(
          "Acquisition with all channels at "
              + Units.trimmed(1e12 / (sampling.periodPs() - 0.25), 6)
              + " Hz");
    }
  }

  private void begin() {
    dumps.add(new DesignTrace(session.simulation(), writer, window, session.chips().size())::dump);
    window.setOpen(true);
    writer.beginDump(window.fileTime(window.from()));
    dumps.forEach(Runnable::run);
    writer.endDump();
  }
}
