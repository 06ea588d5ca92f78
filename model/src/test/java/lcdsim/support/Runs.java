package lcdsim.support;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.diagnose.Diagnosis;
import lcdsim.input.script.Script;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Policy;
import lcdsim.verdict.Review;
import lcdsim.verdict.Verdict;

/** Plays scripts for tests. */
public final class Runs {
  private Runs() {}

  public static Script script(String text) {
    return Script.open(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test.lcd", new Options());
  }

  public static Session play(String text) {
    return play(script(text));
  }

  /** Plays the input to its end and one frame further, and closes it. */
  public static Session play(Input input) {
    try (input) {
      Session session = new Session(input.setup());
      input.play(session);
      session.finish(1);
      return session;
    }
  }

  /** Judges the input as {@code lcdsim check} does, and closes it. */
  public static Verdict check(Input input) {
    try (input) {
      CheckRun run =
          new CheckRun(
              input,
              new CheckSettings(
                  1, Optional.empty(), Optional.empty(), 0, new Policy(Set.of(), false)),
              false);
      return run.conclude(run.play());
    }
  }

  /** What a report would say, without a search for the cause. */
  public static Report reviewed(Report found) {
    return Review.of(found, report -> new Diagnosis(report, Optional.empty())).report();
  }

  public static List<String> rules(Verdict verdict) {
    return verdict.findings().stream().map(Finding::rule).toList();
  }

  public static List<FoldedFinding> errors(Verdict verdict) {
    return verdict.findings().stream().filter(f -> f.severity() == Severity.ERROR).toList();
  }

  /** As in {@code swapped-pins[A0, CS]}; empty if there is no cause. */
  public static String cause(Verdict verdict) {
    return verdict.cause().map(cause -> cause.finding().rule() + cause.finding().pins()).orElse("");
  }

  public static List<String> rules(Session session) {
    return session.report().findings().stream().map(Finding::rule).toList();
  }

  public static Picture picture(Session session) {
    return session.measurePicture().picture(session.panel());
  }
}
