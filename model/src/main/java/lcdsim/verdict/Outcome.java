package lcdsim.verdict;

import java.util.Locale;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Evidence;
import lcdsim.session.Report;

/**
 * The result of a run in one word, which begins the report's last line.
 *
 * @param reason why it is blank or inconclusive; else empty
 */
public record Outcome(Kind kind, String reason) {
  /** A run gets the first of these that applies to it. */
  public enum Kind {
    FAIL,
    INCONCLUSIVE,
    BLANK,
    PASS;

    /** The name in JSON. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Outcome of(Verdict verdict) {
    if (!verdict.passed()) {
      return new Outcome(Kind.FAIL, "");
    }
    String doubt = doubtAbout(verdict);
    Report report = verdict.report();
    if (!doubt.isEmpty()) {
      return new Outcome(Kind.INCONCLUSIVE, doubt);
    } else if (!report.evidence().isDriven()) {
      return new Outcome(Kind.BLANK, "the screen is blank");
    } else if (report.evidence().pixels().isAllOff(report.setup().panel())) {
      return new Outcome(Kind.BLANK, "every pixel is off");
    }
    return new Outcome(Kind.PASS, "");
  }

  private static String doubtAbout(Verdict verdict) {
    Report report = verdict.report();
    for (FoldedFinding finding : report.findings()) {
      if (finding.followsFrom(Rule.UNDERSAMPLED)) {
        return "the capture may have lost clocks";
      } else if (finding.followsFrom(Rule.UNMAPPED_CHANNEL)) {
        return "a pin is not mapped";
      } else if (finding.is(Rule.GARBLED)) {
        return "the traffic is garbled";
      }
    }
    if (verdict.cause().isPresent()
        && verdict.cause().get().finding().severity() == Severity.UNRESOLVED) {
      return "the sampling cannot prove the cause";
    }
    Evidence.SetUp setUp = report.evidence().setUp();
    if (setUp.leavesRegistersUnknown()) {
      return report.evidence().traffic().transfers() == 0
          ? "the capture has nothing for the chip"
          : "the set-up is not in the capture";
    }
    return setUp == Evidence.SetUp.UNFINISHED && verdict.cause().isEmpty()
        ? "the capture ends within the set-up"
        : "";
  }
}
