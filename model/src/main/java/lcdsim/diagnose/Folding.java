package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;

/** Puts one finding first in a report, and marks the others that follow from it. */
final class Folding {
  private Folding() {}

  /** {@code first} replaces any finding of its rule, and advice that follows from it is dropped. */
  static Report under(FoldedFinding first, Report report, Predicate<FoldedFinding> follows) {
    List<FoldedFinding> others = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      if (!finding.is(first.kind())) {
        others.add(follows.test(finding) ? fold(finding, first.kind()) : finding);
      }
    }
    List<FoldedFinding> findings = new ArrayList<>(Findings.sorted(others));
    findings.add(0, first);
    return report
        .withFindingsInOrder(findings)
        .withAdvice(report.advice().stream().filter(follows.negate()).toList());
  }

  private static FoldedFinding fold(FoldedFinding finding, Rule cause) {
    // Drop the hint: it describes the symptom, and the cause has the real fix.
    FoldedFinding folded =
        finding.withCause(cause).withWords(finding.message(), "This follows from " + cause + ".");
    // A channel that was not mapped is a fault of the capture, so it must not fail the board.
    return cause == Rule.UNMAPPED_CHANNEL ? folded.withSeverity(Severity.UNRESOLVED) : folded;
  }
}
