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
 * @param settings the chip's settings at the end of the run
 * @param glass empty if the glass was not measured
 * @param edges the changes of each pin, counted only if a report asks for them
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
  /** The voltages and the picture measured on the pads. {@code preview} is computed on demand. */
  public record MeasuredGlass(Voltages voltages, Picture picture, Supplier<Picture> preview) {}

  /** The cause first, then errors, and then by time. */
  public List<FoldedFinding> findings() {
    return report.findings();
  }

  /** The advice of the rules that are not waived. */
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

  /** Whether the report shows the Traffic and Picture lines: it is no PASS, and has no cause. */
  public boolean needsEvidence() {
    return cause.isEmpty() && outcome().kind() != Outcome.Kind.PASS;
  }

  public boolean hasWarnings() {
    return findings().stream()
        .anyMatch(finding -> finding.severity() == Severity.WARNING && !policy.waives(finding));
  }

  /** Whether the finding is listed only under its cause. If that is waived, it is shown in full. */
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
