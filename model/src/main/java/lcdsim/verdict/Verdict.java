package lcdsim.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lcdsim.Picture;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.Setting;
import lcdsim.diagnose.Cause;
import lcdsim.diagnose.EdgeCounts;
import lcdsim.session.Report;

/**
 * All that the reports show of an input that was checked.
 *
 * @param cause the first finding, if it explains others
 * @param settings those in force at the end
 * @param glass empty if the glass was not measured
 * @param edges counted when they are asked for
 */
public record Verdict(
    String source,
    Report report,
    Policy policy,
    List<String> notes,
    Optional<Cause> cause,
    List<Setting> settings,
    Optional<MeasuredGlass> glass,
    Supplier<EdgeCounts> edges,
    Illustrations illustrations)
    implements Result {
  /** What the pads were measured to give; {@code preview} is worked out when it is asked for. */
  public record MeasuredGlass(Voltages voltages, Picture picture, Supplier<Picture> preview) {}

  /** The cause first, then errors, and then by time. */
  public List<FoldedFinding> findings() {
    return report.findings();
  }

  /** Without that of the waived rules. */
  public List<FoldedFinding> advice() {
    return report.advice().stream().filter(entry -> !policy.waives(entry)).toList();
  }

  public Optional<Voltages> voltages() {
    return glass.map(MeasuredGlass::voltages);
  }

  public Optional<Picture> picture() {
    return glass.map(MeasuredGlass::picture);
  }

  @Override
  public boolean passed() {
    for (FoldedFinding finding : findings()) {
      if (policy.failsOn(finding)) {
        return false;
      }
    }
    return true;
  }

  public Outcome outcome() {
    return Outcome.of(this);
  }

  /** Whether the report has something to explain and no cause, and so shows what was seen. */
  public boolean needsEvidence() {
    return cause.isEmpty() && outcome().kind() != Outcome.Kind.PASS;
  }

  public boolean hasWarnings() {
    return findings().stream()
        .anyMatch(finding -> finding.severity() == Severity.WARNING && !policy.waives(finding));
  }

  /**
   * Whether a report shows it under its cause only. One whose cause is waived stands for itself.
   */
  public boolean isFolded(FoldedFinding finding) {
    return finding.explainedBy().isPresent() && !policy.waives(finding.explainedBy().get());
  }

  /** The findings that are folded under that one. */
  public List<FoldedFinding> consequencesOf(FoldedFinding finding) {
    return findings().stream()
        .filter(other -> isFolded(other) && other.followsFrom(finding.kind()))
        .toList();
  }
}
