package lcdsim.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.diagnose.Cause;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.session.Report;

/**
 * All that the reports show of an input that was checked.
 *
 * @param findings the report's, and a mismatch with the expected picture
 * @param voltages empty, like the picture, if the glass was not measured
 * @param excerpts the pins around the violations, if they were recorded
 * @param cause the first finding, if it explains others
 */
public record Verdict(
    String source,
    Report report,
    List<FoldedFinding> findings,
    Policy policy,
    List<String> notes,
    Optional<Voltages> voltages,
    Optional<Picture> picture,
    Map<FoldedFinding, Excerpt> excerpts,
    Optional<Cause> cause)
    implements Result {

  @Override
  public boolean passed() {
    for (FoldedFinding finding : findings) {
      if (policy.failsOn(finding)) {
        return false;
      }
    }
    return true;
  }
}
