package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;

/** A report with its cause, if one was found, first, and what follows from that marked. */
public record Diagnosis(Report report, Optional<Cause> cause) {
  static Diagnosis without(Report report) {
    return new Diagnosis(report, Optional.empty());
  }

  /**
   * Puts a cause first, in place of any finding of its rule.
   *
   * @param follows picks the findings that it explains, and the advice that it voids
   */
  static Diagnosis of(Report report, Cause cause, Predicate<FoldedFinding> follows) {
    Rule rule = cause.finding().kind();
    List<FoldedFinding> others = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      if (!finding.is(rule)) {
        others.add(follows.test(finding) ? fold(finding, rule) : finding);
      }
    }
    List<FoldedFinding> findings = new ArrayList<>(Findings.sorted(others));
    findings.add(0, cause.finding());
    List<FoldedFinding> advice = report.advice().stream().filter(follows.negate()).toList();
    return new Diagnosis(
        new Report(
            report.setup(),
            report.display(),
            List.copyOf(findings),
            report.margins(),
            report.unchecked(),
            advice,
            report.notes()),
        Optional.of(cause));
  }

  /**
   * Its own hint would lead astray. And what only a missing channel causes is no fault of the
   * board.
   */
  private static FoldedFinding fold(FoldedFinding finding, Rule cause) {
    FoldedFinding folded =
        finding.withCause(cause).withWords(finding.message(), "This follows from " + cause + ".");
    return cause == Rule.UNMAPPED_CHANNEL ? folded.withSeverity(Severity.UNRESOLVED) : folded;
  }
}
