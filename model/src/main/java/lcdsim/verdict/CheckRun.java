package lcdsim.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.diagnose.Diagnoser;
import lcdsim.diagnose.Diagnosis;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.output.excerpt.ExcerptRecorder;
import lcdsim.output.trace.TraceOptions.Probe;
import lcdsim.panel.Measurement;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Input;
import lcdsim.session.PromFile;
import lcdsim.session.Report;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** Plays one input and judges it; {@code run} and {@code check} share it. */
public final class CheckRun {
  private final Input input;
  private final CheckSettings settings;
  private final Session session;
  private final Diagnoser diagnoser;
  private final @Nullable ExcerptRecorder recorder;
  private Map<FoldedFinding, Excerpt> excerpts = Map.of();

  /** The frame at which the input ended, or -1 before that. The progress bar's thread reads it. */
  private volatile long lastInputFrame = -1;

  public CheckRun(Input input, CheckSettings settings, boolean withExcerpts) {
    this.input = input;
    this.settings = settings;
    if (settings.prom().isPresent()) {
      input.setup().prom(PromFile.read(settings.prom().get(), input.setup().chip()));
    }
    session = new Session(input.setup());
    diagnoser = new Diagnoser(session);
    recorder = withExcerpts ? new ExcerptRecorder(session) : null;
  }

  /** For attaching a trace or a recorder before {@link #play}. */
  public Session session() {
    return session;
  }

  /** Plays the input and the frames after it. */
  public Report play() {
    session.play(input);
    lastInputFrame = session.chip().scan().frames();
    session.finish(settings.frames());
    Report report = input.review(session.report());
    if (recorder != null) {
      excerpts = recorder.finish();
    }
    return report;
  }

  /** The share of the input played, and then that of the frames after it. Any thread may ask. */
  public double progress() {
    return lastInputFrame < 0
        ? input.progress()
        : (session.chip().scan().frames() - lastInputFrame) / (settings.frames() + 1.0);
  }

  /** The verdict without a look at the glass. */
  public Verdict conclude(Report report) {
    return verdict(report, report.findings(), Optional.empty(), Optional.empty());
  }

  /** Runs on to measure the glass, so any trace must be complete by now. */
  public Verdict measureAndConclude(Report report, List<Probe> probes) {
    long endPs = session.setup().origin() + session.simulation().now();
    Measurement measurement = session.measureWithDc();
    Picture picture = measurement.picture(session.panel());
    List<FoldedFinding> findings = new ArrayList<>(report.findings());
    if (settings.expected().isPresent()) {
      compare(settings.expected().get(), picture, endPs, findings);
    }
    Voltages voltages = Voltages.of(measurement, session, report.display().on(), probes);
    return verdict(report, findings, Optional.of(voltages), Optional.of(picture));
  }

  private void compare(Picture expected, Picture shown, long atPs, List<FoldedFinding> findings) {
    PictureDifference difference = new PictureDifference(expected, shown, settings.tolerance());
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

  private Verdict verdict(
      Report report,
      List<FoldedFinding> findings,
      Optional<Voltages> voltages,
      Optional<Picture> picture) {
    Diagnosis diagnosis = diagnoser.diagnose(report.withFindings(findings));
    Report diagnosed = diagnosis.report();
    List<String> notes = new ArrayList<>(input.notes());
    notes.addAll(report.notes());
    return new Verdict(
        input.source(),
        diagnosed,
        diagnosed.findings(),
        settings.policy(),
        notes,
        voltages,
        picture,
        excerpts,
        diagnosis.cause());
  }
}
