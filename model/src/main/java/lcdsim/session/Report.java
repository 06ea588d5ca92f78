package lcdsim.session;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;

/** What a session has found, and the state that it leaves the display in. */
public record Report(
    Setup setup,
    Display display,
    Evidence evidence,
    List<FoldedFinding> findings,
    List<Margin> margins,
    List<Limits.Unchecked> unchecked,
    List<FoldedFinding> advice,
    List<String> notes) {

  /** Whether a finding or a piece of advice has that rule. */
  public boolean has(Rule rule) {
    return Findings.first(rule.has(Trait.ADVICE) ? advice : findings, rule).isPresent();
  }

  /** With those findings, errors first and then by time. */
  public Report withFindings(List<FoldedFinding> others) {
    return withFindingsInOrder(Findings.sorted(others));
  }

  public Report withFindingsInOrder(List<FoldedFinding> others) {
    return new Report(
        setup, display, evidence, List.copyOf(others), margins, unchecked, advice, notes);
  }

  public Report plus(FoldedFinding finding) {
    List<FoldedFinding> all = new ArrayList<>(findings);
    all.add(finding);
    return withFindings(all);
  }

  public Report withAdvice(List<FoldedFinding> others) {
    return new Report(setup, display, evidence, findings, margins, unchecked, others, notes);
  }

  public Report withLimits(List<Margin> otherMargins, List<Limits.Unchecked> otherUnchecked) {
    return new Report(
        setup, display, evidence, findings, otherMargins, otherUnchecked, advice, notes);
  }

  public Report withNotes(List<String> others) {
    return new Report(setup, display, evidence, findings, margins, unchecked, advice, others);
  }

  /**
   * The state at the end. The figures are what the registers set, whether it shows or not.
   *
   * @param on whether the glass is being scanned, with the display on and every rail up
   */
  public record Display(boolean on, int lines, double frameHz, double vop) {}
}
