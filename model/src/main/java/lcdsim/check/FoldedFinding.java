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
 * @param subject tells findings of one rule apart, as the code of an unknown command does
 * @param instruction the one under way the first time; empty if none
 * @param pins the roles concerned, such as {@code A0}
 * @param explainedBy the rule of the finding that explains this one
 * @param location where the firmware was the first time, as in {@code setup (lcd.c:12)}; empty if
 *     not known
 * @param resolutionPs how finely the input knows its times; 0 if they are exact
 */
public record FoldedFinding(
    Rule kind,
    String subject,
    Severity severity,
    long count,
    long firstPs,
    String message,
    String hint,
    Optional<Interval> interval,
    String instruction,
    List<String> pins,
    Optional<Rule> explainedBy,
    String location,
    long resolutionPs)
    implements Finding {

  /**
   * The figures of a timing finding.
   *
   * @param firstPs the length of the first offending interval, which ends at the finding's time
   * @param decidingSamplePs where sampling leaves it open, a sample period that would not; else 0
   */
  public record Interval(long limitPs, long worstPs, long firstPs, long decidingSamplePs) {
    public Interval(long limitPs, long worstPs, long firstPs) {
      this(limitPs, worstPs, firstPs, 0);
    }
  }

  /** One occurrence, with the rule's usual severity. */
  public static FoldedFinding of(Rule rule, long firstPs, String message, String hint) {
    return new FoldedFinding(
        rule,
        "",
        rule.severity(),
        1,
        firstPs,
        message,
        hint,
        Optional.empty(),
        "",
        rule.pins(),
        Optional.empty(),
        "",
        0);
  }

  public boolean is(Rule rule) {
    return kind == rule;
  }

  public boolean has(Trait trait) {
    return kind.has(trait);
  }

  public boolean followsFrom(Rule rule) {
    return explainedBy.isPresent() && explainedBy.get() == rule;
  }

  @Override
  public String rule() {
    return kind.id();
  }

  @Override
  public Optional<String> cause() {
    return explainedBy.isPresent() ? Optional.of(explainedBy.get().id()) : Optional.empty();
  }

  @Override
  public OptionalLong limitPs() {
    return interval.isPresent() ? OptionalLong.of(interval.get().limitPs()) : OptionalLong.empty();
  }

  @Override
  public OptionalLong worstPs() {
    return interval.isPresent() ? OptionalLong.of(interval.get().worstPs()) : OptionalLong.empty();
  }

  public FoldedFinding withSeverity(Severity other) {
    Draft draft = new Draft(this);
    draft.severity = other;
    return draft.finding();
  }

  public FoldedFinding withCount(long other) {
    Draft draft = new Draft(this);
    draft.count = other;
    return draft.finding();
  }

  public FoldedFinding withWords(String otherMessage, String otherHint) {
    Draft draft = new Draft(this);
    draft.message = otherMessage;
    draft.hint = otherHint;
    return draft.finding();
  }

  public FoldedFinding withInterval(Interval figures) {
    Draft draft = new Draft(this);
    draft.interval = Optional.of(figures);
    return draft.finding();
  }

  public FoldedFinding withPins(List<String> roles) {
    Draft draft = new Draft(this);
    draft.pins = roles;
    return draft.finding();
  }

  public FoldedFinding withCause(Rule cause) {
    Draft draft = new Draft(this);
    draft.explainedBy = Optional.of(cause);
    return draft.finding();
  }

  public FoldedFinding withLocation(String place) {
    Draft draft = new Draft(this);
    draft.location = place;
    return draft.finding();
  }

  public FoldedFinding withResolution(long ps) {
    Draft draft = new Draft(this);
    draft.resolutionPs = ps;
    return draft.finding();
  }

  /** What, when, by how much and what to do, on two lines. */
  @Override
  public String toString() {
    return severity.id()
        + " "
        + rule()
        + "  "
        + message
        + (count > 1 ? "\n  first at " : "\n  at ")
        + Units.instant(firstPs, resolutionPs)
        + (instruction.isEmpty() ? "" : " in \"" + instruction + "\"")
        + (location.isEmpty() ? "" : ", from " + location)
        + (count > 1 ? ", " + Units.count(count) + " times. " : ". ")
        + hint;
  }

  /** A changeable copy, which spares each of the methods above the list of all components. */
  private static final class Draft {
    private final FoldedFinding from;
    Severity severity;
    long count;
    String message;
    String hint;
    Optional<Interval> interval;
    List<String> pins;
    Optional<Rule> explainedBy;
    String location;
    long resolutionPs;

    Draft(FoldedFinding from) {
      this.from = from;
      severity = from.severity;
      count = from.count;
      message = from.message;
      hint = from.hint;
      interval = from.interval;
      pins = from.pins;
      explainedBy = from.explainedBy;
      location = from.location;
      resolutionPs = from.resolutionPs;
    }

    FoldedFinding finding() {
      return new FoldedFinding(
          from.kind,
          from.subject,
          severity,
          count,
          from.firstPs,
          message,
          hint,
          interval,
          from.instruction,
          pins,
          explainedBy,
          location,
          resolutionPs);
    }
  }
}
