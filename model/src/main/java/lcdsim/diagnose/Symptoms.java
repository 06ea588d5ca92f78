package lcdsim.diagnose;

import java.util.function.Predicate;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.session.Report;

/** Questions about the findings that a cause might explain. */
final class Symptoms {
  private Symptoms() {}

  /** Whether the report has anything for a cause to explain. */
  static boolean areIn(Report report) {
    // With A0 stuck low, a cleared screen is a run of legal commands.
    boolean lacksData = report.has(Rule.UNWRITTEN_RAM) && report.evidence().traffic().data() == 0;
    return Garble.faults(report.findings()) > 0 || report.has(Rule.NO_PICTURE) || lacksData;
  }

  /** Whether wrong words can cause the finding. They cannot break an AC limit. */
  static boolean dependsOnWords(FoldedFinding finding) {
    return finding.interval().isEmpty() && !finding.has(Trait.ABOUT_THE_FILE);
  }

  /** Whether it is an illegal word, or the state or picture that such words leave. */
  static boolean followsFromWrongWords(FoldedFinding finding) {
    return finding.is(Rule.PICTURE_MISMATCH)
        || (finding.severity() != Severity.ERROR
            && (finding.has(Trait.ILLEGAL_WORD) || finding.has(Trait.ABOUT_THE_STATE)));
  }

  /**
   * When the run first goes wrong. In a run without transfers no finding has a time, so the result
   * is {@code otherwise}, which is given in the simulation's time.
   */
  static long firstTime(Report report, long otherwise) {
    return firstTime(report, finding -> true, otherwise);
  }

  /** The same, among the findings that a cause explains. */
  static long firstTime(Report report, Predicate<FoldedFinding> follows, long otherwise) {
    long origin = report.setup().origin();
    return report.findings().stream()
        .filter(finding -> finding.severity() != Severity.UNRESOLVED || Garble.isFault(finding))
        .filter(finding -> !finding.is(Rule.NO_RESET))
        .filter(follows)
        .mapToLong(FoldedFinding::firstPs)
        .filter(time -> time > origin)
        .min()
        .orElse(origin + otherwise);
  }
}
