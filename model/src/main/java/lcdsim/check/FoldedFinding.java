package lcdsim.check;

import java.util.Optional;
import java.util.OptionalLong;
import lcdsim.Finding;
import lcdsim.Severity;
import lcdsim.io.Units;

/**
 * A finding with all that the reports show.
 *
 * @param instruction the one under way the first time; empty if none
 */
public record FoldedFinding(
    String rule,
    Severity severity,
    long count,
    long firstPs,
    String instruction,
    String message,
    String hint,
    Optional<Interval> interval)
    implements Finding {

  /**
   * The figures of a timing finding.
   *
   * @param firstPs the length of the first offending interval, which ends at the finding's time
   */
  public record Interval(long limitPs, long worstPs, long firstPs) {}

  @Override
  public OptionalLong limitPs() {
    return interval.isPresent() ? OptionalLong.of(interval.get().limitPs()) : OptionalLong.empty();
  }

  @Override
  public OptionalLong worstPs() {
    return interval.isPresent() ? OptionalLong.of(interval.get().worstPs()) : OptionalLong.empty();
  }

  /** What, when, by how much and what to do, on two lines. */
  @Override
  public String toString() {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return severity.id()
        + " "
        + rule
        + "  "
        + message
        + (count > 1 ? "\n  first at " : "\n  at ")
        + Units.time(firstPs)
        + (instruction.isEmpty() ? "" : " in \"" + instruction + "\"")
        + (count > 1 ? ", " + digits + " times. " : ". ")
        + hint;
  }
}
