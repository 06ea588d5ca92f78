package lcdsim.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lcdsim.Finding;
import lcdsim.Severity;
import lcdsim.io.Units;

/**
 * A finding with all that the reports show.
 *
 * @param instruction the one under way the first time; empty if none
 * @param pins the roles concerned, such as {@code A0}
 * @param causedBy the rule of the finding that explains this one; empty if none does
 * @param location where the firmware was the first time, as in {@code setup (lcd.c:12)}; empty if
 *     not known
 */
public record FoldedFinding(
    String rule,
    Severity severity,
    long count,
    long firstPs,
    String instruction,
    String message,
    String hint,
    Optional<Interval> interval,
    List<String> pins,
    String causedBy,
    String location)
    implements Finding {

  /** A finding that names no pins, no cause and no location. */
  public FoldedFinding(
      String rule,
      Severity severity,
      long count,
      long firstPs,
      String instruction,
      String message,
      String hint,
      Optional<Interval> interval) {
    this(rule, severity, count, firstPs, instruction, message, hint, interval, List.of(), "", "");
  }

  public FoldedFinding withSeverity(Severity other) {
    return new FoldedFinding(
        rule,
        other,
        count,
        firstPs,
        instruction,
        message,
        hint,
        interval,
        pins,
        causedBy,
        location);
  }

  public FoldedFinding withWords(String otherMessage, String otherHint) {
    return new FoldedFinding(
        rule,
        severity,
        count,
        firstPs,
        instruction,
        otherMessage,
        otherHint,
        interval,
        pins,
        causedBy,
        location);
  }

  public FoldedFinding withPins(List<String> roles) {
    return new FoldedFinding(
        rule,
        severity,
        count,
        firstPs,
        instruction,
        message,
        hint,
        interval,
        roles,
        causedBy,
        location);
  }

  public FoldedFinding withCause(String causeRule) {
    return new FoldedFinding(
        rule,
        severity,
        count,
        firstPs,
        instruction,
        message,
        hint,
        interval,
        pins,
        causeRule,
        location);
  }

  public FoldedFinding withLocation(String place) {
    return new FoldedFinding(
        rule,
        severity,
        count,
        firstPs,
        instruction,
        message,
        hint,
        interval,
        pins,
        causedBy,
        place);
  }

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
        + (location.isEmpty() ? "" : ", from " + location)
        + (count > 1 ? ", " + digits + " times. " : ". ")
        + hint;
  }
}
