package lcdsim.verdict;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limits;
import lcdsim.session.Evidence.SetUp;
import lcdsim.session.Report;

/** Drops or softens the findings that depend on a part of the set-up that was not captured. */
final class MissingSetUp {
  private MissingSetUp() {}

  static Report discount(Report report) {
    SetUp setUp = report.evidence().setUp();
    if (setUp == SetUp.WHOLE) {
      return report;
    }
    List<FoldedFinding> findings = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      if (finding.is(Rule.NO_PICTURE) && setUp != SetUp.BEFORE_THE_CAPTURE) {
        findings.add(finding.explainedBy().isPresent() ? finding : inDoubt(finding, setUp));
      } else if (finding.is(Rule.PICTURE_MISMATCH) && setUp != SetUp.UNFINISHED) {
        findings.add(
            finding.withWords(
                finding.message(),
                "The picture cannot be known without the set-up; capture from the reset on."));
      } else if (setUp == SetUp.UNFINISHED || !finding.has(Trait.ABOUT_THE_STATE)) {
        findings.add(
            finding.is(Rule.NO_RESET) && setUp != SetUp.UNFINISHED
                ? asLateStart(finding)
                : finding);
      }
    }
    if (setUp == SetUp.UNFINISHED) {
      return report.withFindingsInOrder(findings);
    }
    List<Limits.Unchecked> unchecked = new ArrayList<>(report.unchecked());
    unchecked.add(
        new Limits.Unchecked("power, voltages and the picture", "the registers are unknown"));
    return report
        .withFindingsInOrder(findings)
        .withAdvice(
            report.advice().stream().filter(entry -> !entry.has(Trait.ABOUT_THE_STATE)).toList())
        .withLimits(report.margins(), unchecked);
  }

  /** The subject of {@code no-picture} is the unmet condition. */
  private static FoldedFinding inDoubt(FoldedFinding noPicture, SetUp setUp) {
    return noPicture
        .withSeverity(Severity.UNRESOLVED)
        .withWords(
            "going by the capture alone, " + noPicture.subject(),
            setUp == SetUp.UNFINISHED
                ? "The capture ends while the set-up seems to be under way, so capture for longer. If it is complete: "
                    + noPicture.hint()
                : "That holds only if the capture has the whole set-up. Capture the reset pin too, from power-on.");
  }

  private static FoldedFinding asLateStart(FoldedFinding noReset) {
    return noReset.withWords(
        "the capture has neither a reset nor a whole set-up, so the chip's registers are unknown",
        "Start the capture before the reset, and include that pin.");
  }
}
