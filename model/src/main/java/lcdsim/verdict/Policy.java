package lcdsim.verdict;

import java.util.Set;
import lcdsim.Finding;
import lcdsim.Severity;
import lcdsim.check.Rule;

/** Which findings fail a run. */
public record Policy(Set<String> waivedRules, boolean strict) {
  public boolean waives(Rule rule) {
    return waivedRules.contains(rule.id());
  }

  public boolean waives(Finding finding) {
    return waivedRules.contains(finding.rule());
  }

  public boolean failsOn(Finding finding) {
    return !waives(finding) && (strict || finding.severity() == Severity.ERROR);
  }
}
