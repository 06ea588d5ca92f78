package lcdsim.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.diagnose.Cause;
import lcdsim.diagnose.Diagnoser;
import lcdsim.diagnose.Diagnosis;
import lcdsim.output.excerpt.CommandLog;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.output.excerpt.ExcerptRecorder;
import lcdsim.output.trace.TraceOptions.Probe;
import lcdsim.panel.Measurement;
import lcdsim.panel.PictureDifference;
import lcdsim.panel.PictureMismatch;
import lcdsim.panel.PixelWrites;
import lcdsim.panel.Preview;
import lcdsim.panel.ScanAhead;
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
  private final @Nullable CommandLog commands;
  private List<PixelWrites> pixelWrites = List.of();

  /** The frame at which the input ended, or -1 before that. The progress bar's thread reads it. */
  private volatile long lastInputFrame = -1;

  public CheckRun(Input input, CheckSettings settings, boolean illustrated) {
    this.input = input;
    this.settings = settings;
    if (settings.prom().isPresent()) {
      input.setup().prom(PromFile.read(settings.prom().get(), input.setup().chip()));
    }
    session = new Session(input.setup());
    diagnoser = new Diagnoser(session);
    recorder = illustrated ? new ExcerptRecorder(session) : null;
    commands = illustrated ? CommandLog.of(session) : null;
    if (settings.expected().isPresent()) {
      watchPixelWrites();
    }
  }

  /** Remembers the write behind each pixel, for a picture expected later. Call it before play. */
  public void watchPixelWrites() {
    if (pixelWrites.isEmpty()) {
      pixelWrites = PixelWrites.watch(session.chips(), input.setup().origin());
    }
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
      recorder.finish();
    }
    return report;
  }

  /** The share of the input played, and then that of the frames after it. Any thread may ask. */
  public double progress() {
    return lastInputFrame < 0
        ? input.progress()
        : (session.chip().scan().frames() - lastInputFrame) / (settings.frames() + 1.0);
  }

  /** The verdict, without measuring the glass. */
  public Verdict conclude(Report report) {
    return verdict(report, Optional.empty(), Optional.empty(), diagnoser::diagnose);
  }

  /** The verdict with the glass measured. That simulates more frames, so close any trace first. */
  public Verdict measureAndConclude(Report report, List<Probe> probes) {
    long endPs = session.setup().origin() + session.simulation().now();
    return judgeGlass(
        report, session.measureWithDc(), endPs, settings.expected(), probes, diagnoser::diagnose);
  }

  /** The verdict if the input ended now. It takes no simulated time, and the run may go on. */
  public Verdict soFar(Optional<Picture> expected) {
    long nowPs = session.setup().origin() + session.simulation().now();
    Report report = input.review(session.report());
    return judgeGlass(
        report,
        ScanAhead.measure(session.chips()),
        nowPs,
        expected,
        List.of(),
        found -> diagnoser.diagnoseSoFar(found, session.isScripted()));
  }

  private Verdict judgeGlass(
      Report report,
      Measurement measurement,
      long endPs,
      Optional<Picture> wanted,
      List<Probe> probes,
      Function<Report, Diagnosis> diagnose) {
    Picture picture = measurement.picture(session.panel());
    Optional<PictureDifference> difference =
        wanted
            .map(expected -> new PictureDifference(expected, picture, settings.tolerance()))
            .filter(found -> !found.isEmpty());
    Report compared =
        difference.isEmpty()
            ? report
            : report.plus(
                new PictureMismatch(difference.get(), session.chips(), session.panel(), pixelWrites)
                    .finding(endPs));
    Verdict.MeasuredGlass glass =
        new Verdict.MeasuredGlass(
            Voltages.of(measurement, session, report.display().on(), probes),
            picture,
            () -> Preview.of(measurement, session.chips(), session.panel()));
    return verdict(compared, Optional.of(glass), difference, diagnose);
  }

  private Verdict verdict(
      Report report,
      Optional<Verdict.MeasuredGlass> glass,
      Optional<PictureDifference> difference,
      Function<Report, Diagnosis> diagnose) {
    Diagnosis diagnosis = Review.of(report, diagnose);
    List<String> notes = new ArrayList<>(input.notes());
    notes.addAll(report.notes());
    return new Verdict(
        input.source(),
        diagnosis.report(),
        settings.policy(),
        notes,
        diagnosis.cause(),
        session.chip().controller().settings(),
        glass,
        diagnoser::edges,
        illustrate(diagnosis, difference));
  }

  private Illustrations illustrate(Diagnosis diagnosis, Optional<PictureDifference> difference) {
    if (recorder == null || commands == null) {
      return Illustrations.NONE;
    }
    Map<FoldedFinding, Excerpt> excerpts = new HashMap<>();
    for (FoldedFinding finding : diagnosis.report().findings()) {
      Optional<Excerpt> excerpt = recorder.of(finding);
      if (excerpt.isEmpty()
          && !finding.pins().isEmpty()
          && !finding.is(Rule.UNMAPPED_CHANNEL)
          && finding.explainedBy().isEmpty()) {
        excerpt = recorder.wherePinsMove(diagnoser.recordedPins(), finding);
      }
      excerpt.ifPresent(found -> excerpts.put(finding, found));
    }
    return new Illustrations(
        excerpts,
        commands.entries(),
        difference,
        diagnosis.cause().flatMap(Cause::pictureAfterFix));
  }
}
