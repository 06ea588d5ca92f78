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

/** What an undersampled capture leaves in doubt. */
final class LostClocks {
  private LostClocks() {}

  /** The report with what lost clocks can explain as unresolved, and without advice. */
  static Report discount(Report report) {
    if (!report.evidence().mayHaveLostClocks()) {
      return report;
    }
    List<FoldedFinding> findings = new ArrayList<>();
    Set<Rule> inDoubt = new HashSet<>();
    for (FoldedFinding finding : report.findings()) {
      boolean follows = mayFollow(finding);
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

  private static boolean mayFollow(FoldedFinding finding) {
    if (finding.interval().isEmpty()) {
      return !finding.has(Trait.SURVIVES_LOST_CLOCKS);
    }
    // An edge within a strobe gives a negative interval. It may lie between two strobes that
    // merged.
    return finding.severity() != Severity.UNRESOLVED
        && (!finding.has(Trait.SURVIVES_LOST_CLOCKS) || finding.interval().get().worstPs() < 0);
  }
}
