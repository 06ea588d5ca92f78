package lcdsim.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.timing.Margin;

/** What an undersampled capture leaves in doubt. */
public final class LostClocks {
  /** These hold whatever the words were: lost pulses only make the other intervals look longer. */
  private static final Set<String> CERTAIN =
      Set.of(Rule.INCOMPLETE_CAPTURE.id(), Rule.UNDEFINED_LEVEL.id());

  /** These are measured from an edge that is found by counting clocks. */
  private static final Set<String> COUNTED =
      Set.of("tSAS", "tSAH", "tHD;Data", "tSU;STA", "tHD;STA", "tSU;STO", "tBUF");

  private LostClocks() {}

  static boolean arePossible(Report report) {
    for (FoldedFinding finding : report.findings()) {
      if (finding.rule().equals(Rule.UNDERSAMPLED.id())) {
        return true;
      }
    }
    return false;
  }

  /** The report with what lost clocks can explain as unresolved, and without advice. */
  static Report discount(Report report) {
    List<FoldedFinding> findings = new ArrayList<>();
    Set<String> inDoubt = new HashSet<>();
    for (FoldedFinding finding : report.findings()) {
      boolean follows = mayFollow(finding, report.setup().origin());
      findings.add(follows ? discount(finding) : finding);
      if (follows) {
        inDoubt.add(finding.rule());
      }
    }
    List<Margin> margins = new ArrayList<>();
    for (Margin margin : report.margins()) {
      boolean doubted =
          margin.status() == Margin.Status.BROKEN
              && inDoubt.contains(margin.bound().limit().symbol());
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

  /** Whether a report has been {@linkplain #discount(Report) discounted}. */
  public static boolean affect(Report report) {
    for (FoldedFinding finding : report.findings()) {
      if (finding.causedBy().equals(Rule.UNDERSAMPLED.id())) {
        return true;
      }
    }
    return false;
  }

  public static FoldedFinding discount(FoldedFinding finding) {
    return finding
        .withSeverity(Severity.UNRESOLVED)
        .withCause(Rule.UNDERSAMPLED.id())
        .withWords(finding.message(), "Lost clocks can explain this; see undersampled.");
  }

  private static boolean mayFollow(FoldedFinding finding, long startPs) {
    if (finding.rule().equals(Rule.UNDERSAMPLED.id()) || CERTAIN.contains(finding.rule())) {
      return false;
    }
    if (finding.interval().isPresent()) {
      // An edge within a strobe shows as a negative interval, and may be between two strobes that
      // merged.
      return finding.severity() != Severity.UNRESOLVED
          && (COUNTED.contains(finding.rule()) || finding.interval().get().worstPs() < 0);
    }
    boolean isOfBoard =
        finding.firstPs() == startPs
            && (finding.rule().equals(Rule.VOLTAGE_RANGE.id())
                || finding.rule().equals(Rule.OUT_OF_RANGE.id()));
    return !isOfBoard;
  }
}
