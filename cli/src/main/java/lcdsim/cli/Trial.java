package lcdsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import lcdsim.Picture;
import lcdsim.cli.html.ExcerptRecorder;
import lcdsim.cli.options.CheckOptions;
import lcdsim.cli.report.Excerpt;
import lcdsim.cli.report.Outcome;
import lcdsim.cli.report.Voltages;
import lcdsim.cli.view.Progress;
import lcdsim.finding.FoldedFinding;
import lcdsim.finding.Rule;
import lcdsim.panel.Measurement;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Input;
import lcdsim.session.PromFile;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.trace.TraceOptions.Probe;
import org.jspecify.annotations.Nullable;

/** One input on its way through the model: the steps that make run and check find the same. */
final class Trial {
  private final Input input;
  private final CheckOptions.Values options;
  private final Session session;
  private final @Nullable ExcerptRecorder recorder;
  private Map<FoldedFinding, Excerpt> excerpts = Map.of();

  /** The frame at which the input ended, or -1 before that. The progress bar's thread reads it. */
  private volatile long lastInputFrame = -1;

  Trial(Input input, CheckOptions.Values options, boolean withExcerpts) {
    this.input = input;
    this.options = options;
    if (options.prom().isPresent()) {
      input.setup().prom(PromFile.read(options.prom().get(), input.setup().chip()));
    }
    session = new Session(input.setup());
    recorder = withExcerpts ? new ExcerptRecorder(session) : null;
  }

  /** For attaching a trace or a recorder before {@link #play}. */
  Session session() {
    return session;
  }

  /** Plays the input and the frames after it. */
  Report play(Console console) {
    Progress progress = console.progress(input.source(), new Share());
    try (progress) {
      input.play(session);
      lastInputFrame = session.chip().scan().frames();
      session.finish(options.frames());
    }
    Report report = session.report();
    if (recorder != null) {
      excerpts = recorder.finish();
    }
    return report;
  }

  /** The outcome without a look at the glass. */
  Outcome conclude(Report report) {
    return outcome(report, report.findings(), Optional.empty(), Optional.empty());
  }

  /** Runs on to measure the glass, so any trace must be complete by now. */
  Outcome measureAndConclude(Report report, List<Probe> probes) {
    long endPs = session.setup().origin() + session.simulation().now();
    Measurement measurement = session.measureWithDc();
    Picture picture = measurement.picture(session.panel());
    List<FoldedFinding> findings = new ArrayList<>(report.findings());
    if (options.expected().isPresent()) {
      compare(options.expected().get(), picture, endPs, findings);
    }
    Voltages voltages = Voltages.of(measurement, session, report.display().on(), probes);
    return outcome(report, findings, Optional.of(voltages), Optional.of(picture));
  }

  private void compare(Picture expected, Picture shown, long atPs, List<FoldedFinding> findings) {
    PictureDifference difference = new PictureDifference(expected, shown, options.tolerance());
    if (difference.isEmpty()) {
      return;
    }
    Rule rule = Rule.PICTURE_MISMATCH;
    String hint =
        expected.width() == shown.width() && expected.height() == shown.height()
            ? "See what the glass shows with run --png."
            : "Describe the glass with --panel, or expect a picture of its size.";
    int afterErrors = 0;
    while (afterErrors < findings.size()
        && findings.get(afterErrors).severity() == rule.severity()) {
      afterErrors++;
    }
    findings.add(
        afterErrors,
        new FoldedFinding(
            rule.id(),
            rule.severity(),
            1,
            atPs,
            "",
            difference.describe(),
            hint,
            Optional.empty()));
  }

  private Outcome outcome(
      Report report,
      List<FoldedFinding> findings,
      Optional<Voltages> voltages,
      Optional<Picture> picture) {
    return new Outcome(
        input.source(),
        report,
        findings,
        options.policy(),
        input.notes(),
        voltages,
        picture,
        excerpts);
  }

  /** The share of the input, and then that of the frames after it. */
  private final class Share implements DoubleSupplier {
    @Override
    public double getAsDouble() {
      return lastInputFrame < 0
          ? input.progress()
          : (session.chip().scan().frames() - lastInputFrame) / (options.frames() + 1.0);
    }
  }
}
