package lcdsim.verdict;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.session.Report;

/**
 * Rewords the findings of a sampled capture. Times are rounded to what the sampling supports, and
 * all hints advise the same sample rate.
 */
final class SampledTimes {
  private SampledTimes() {}

  static Report reword(Report report) {
    long samplePs = report.setup().sampling().periodPs();
    if (samplePs == 0) {
      return report;
    }
    String advice = adviceOnRate(report);
    List<FoldedFinding> findings = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      FoldedFinding rounded = finding.withResolution(samplePs);
      boolean takesAdvice = decidingSamplePs(finding) > 0 || finding.is(Rule.UNDERSAMPLED);
      findings.add(
          takesAdvice && finding.explainedBy().isEmpty()
              ? rounded.withWords(finding.message(), hintOf(finding, advice))
              : rounded);
    }
    return report
        .withFindingsInOrder(findings)
        .withAdvice(report.advice().stream().map(entry -> entry.withResolution(samplePs)).toList());
  }

  /**
   * If clocks may be lost, the measured intervals mean little, so the rate that {@code
   * undersampled} advises is used for every finding.
   */
  private static String adviceOnRate(Report report) {
    long period = Long.MAX_VALUE;
    for (FoldedFinding finding : report.findings()) {
      if (finding.is(Rule.UNDERSAMPLED)) {
        return finding.hint();
      } else if (decidingSamplePs(finding) > 0 && finding.explainedBy().isEmpty()) {
        period = Math.min(period, decidingSamplePs(finding));
      }
    }
    return "Capture at " + Units.frequency(1e12 / period, RoundingMode.UP) + " or more.";
  }

  private static String hintOf(FoldedFinding finding, String advice) {
    return finding.is(Rule.UNDERSAMPLED)
        ? advice
        : ("Sampling cannot decide this. " + advice + " " + finding.hint()).strip();
  }

  private static long decidingSamplePs(FoldedFinding finding) {
    return finding.severity() == Severity.UNRESOLVED && finding.interval().isPresent()
        ? finding.interval().get().decidingSamplePs()
        : 0;
  }
}
