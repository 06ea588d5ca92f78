package lcdsim.testbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.io.InputException;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;
import lcdsim.kernel.Time;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Plays a {@link Recording} on a second chip, and traces a span of it. */
final class Replay {
  /** A trace shows pads from the frame after it is opened, and no built-in frame is this long. */
  private static final long TRACE_LEAD = Time.ms(200);

  private final Simulation simulation = new Simulation();
  private final Session session;
  private final StepLog.Player transfers;
  private final StepLog.Player instants;
  private final Task instantPlayer = simulation.task(this::playInstant);
  private long loadedTime;

  Replay(Recording recording) {
    simulation.runUntil(recording.startedAt);
    Setup setup = recording.session.setup().copy().prom(recording.promAtStart());
    session = new Session(setup, simulation);
    transfers = recording.transfers.player(session);
    instants = recording.instants.player(session);
    scheduleInstant();
  }

  /** Writes the bus, the scan position, the first pads, and the voltage across those pixels. */
  void trace(
      Path vcd, Recording.Span span, List<TraceOptions.Probe> probes, List<FoldedFinding> marked) {
    List<String> signals =
        new ArrayList<>(List.of("instruction", "violation", "FR", "frame", "line", "COM?", "SEG?"));
    session.setup().pins().forEach(pin -> signals.add(pin.name()));
    TraceOptions options = new TraceOptions(false, span.from(), span.to(), signals, false, probes);
    // A trace makes the masters play every edge, so it is opened as late as can be.
    boolean loaded = loadTransfer();
    while (loaded && transfers.nextTime() < span.from() - TRACE_LEAD) {
      playTransfer();
      loaded = loadTransfer();
    }
    try (TraceFiles files = new TraceFiles(session, options, vcd)) {
      while (loaded) {
        playTransfer();
        loaded = transfers.nextTime() <= span.to() && loadTransfer();
      }
      runUntil(span.to());
      files.commit(marked);
    }
  }

  private boolean loadTransfer() {
    if (transfers.nextTime() == Long.MAX_VALUE) {
      return false;
    }
    loadedTime = transfers.nextTime();
    transfers.load();
    return true;
  }

  private void playTransfer() {
    runUntil(loadedTime);
    try {
      transfers.play();
    } catch (InputException refused) {
      // The test's own call was refused at this same point, and the test went on.
    }
  }

  private void runUntil(long time) {
    simulation.runUntil(Math.max(time, simulation.now()));
  }

  private void playInstant() {
    instants.load();
    instants.play();
    scheduleInstant();
  }

  private void scheduleInstant() {
    if (instants.nextTime() != Long.MAX_VALUE) {
      instantPlayer.wakeAt(instants.nextTime());
    }
  }
}
