package lcdsim.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Margin;
import lcdsim.session.Report;

/** Keeps a run from failing on findings that an undersampled capture may have caused. */
final class LostClocks {
  private static final Set<Limit> FROM_STOP_TO_FIRST_BIT =
      Set.of(Limit.T_SU_STO, Limit.T_BUF, Limit.T_HD_STA, Limit.T_LOW);

  private LostClocks() {}

  /** Makes each finding that lost clocks can explain unresolved, and drops the advice. */
  static Report discount(Report report) {
    if (!report.evidence().mayHaveLostClocks()) {
      return report;
    }
    List<FoldedFinding> findings = new ArrayList<>();
    Set<Rule> inDoubt = new HashSet<>();
    for (FoldedFinding finding : report.findings()) {
      boolean follows = mayBeDueToLostClocks(finding) || mayBeAHiddenStart(finding, report);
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

  /**
   * On I2C, a STOP and a START between two samples leave a clock pulse that looks like a bit's.
   * Some chips allow the next one so soon that the two seem to break the clock's period.
   */
  private static boolean mayBeAHiddenStart(FoldedFinding finding, Report report) {
    if (!finding.is(Limit.F_SCL.rule()) || finding.severity() == Severity.UNRESOLVED) {
      return false;
    }
    long shortestRestart = 0;
    for (Margin margin : report.margins()) {
      shortestRestart +=
          FROM_STOP_TO_FIRST_BIT.contains(margin.bound().limit()) ? margin.bound().ps() : 0;
    }
    return shortestRestart < finding.limitPs().orElseThrow();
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
