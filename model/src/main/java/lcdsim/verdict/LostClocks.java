package lcdsim.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Margin;
import lcdsim.session.Report;

/** Keeps a run from failing on findings that an undersampled capture may have caused. */
final class LostClocks {
  private LostClocks() {}

  /** Makes each finding that lost clocks can explain unresolved, and drops the advice. */
  static Report discount(Report report) {
    if (!report.evidence().mayHaveLostClocks()) {
      return report;
    }
    List<FoldedFinding> findings = new ArrayList<>();
    Set<Rule> inDoubt = new HashSet<>();
    for (FoldedFinding finding : report.findings()) {
      boolean follows = mayBeDueToLostClocks(finding);
      findings.add(follows ? discount(finding) : finding);
      if (follows) {
        inDoubt.add(finding.kind());
      }
    }
    List<Margin> margins = new ArrayList<>();
    for (Margin margin : report.margins()) {
      boolean doubted =
          margin.status() == Margin.Status.BROKEN
              && inDoubt.contains(margin.bound().limit().rule());
      margins.add(
          doubted
              ? new Margin(margin.bound(), margin.worstPs(), Margin.Status.UNRESOLVED)
              : margin);
    }
    return report
        .withFindings(findings)
        .withAdvice(List.of())
        .withLimits(margins, report.unchecked());
  }

  private static FoldedFinding discount(FoldedFinding finding) {
    return finding
        .withSeverity(Severity.UNRESOLVED)
        .withCause(Rule.UNDERSAMPLED)
        .withWords(finding.message(), "Lost clocks can explain this; see undersampled.");
  }

  private static boolean mayBeDueToLostClocks(FoldedFinding finding) {
    if (finding.interval().isEmpty()) {
      return !finding.has(Trait.SURVIVES_LOST_CLOCKS);
    }
    // A negative interval means an edge inside a strobe. That strobe may really be two, with the
    // pulse between them lost, so even a limit that survives lost clocks is in doubt then.
    return finding.severity() != Severity.UNRESOLVED
        && (!finding.has(Trait.SURVIVES_LOST_CLOCKS) || finding.interval().get().worstPs() < 0);
  }
}
