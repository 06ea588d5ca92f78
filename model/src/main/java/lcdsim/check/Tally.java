package lcdsim.check;

import java.util.Optional;
import lcdsim.Severity;

/** A finding that is still being counted. */
public final class Tally extends Undoable {
  private final Rule rule;
  private final Severity severity;
  private final long firstPs;
  private final String subject;
  private long count;
  private long savedCount;
  private boolean state;
  private String instruction = "";
  private Wording wording;

  /** The parts of a finding that may still change as worse cases come. */
  public interface Wording {
    String message();

    String hint();

    default Optional<FoldedFinding.Interval> interval() {
      return Optional.empty();
    }
  }

  Tally(Rule rule, Severity severity, String subject, long firstPs, Wording wording) {
    this.rule = rule;
    this.severity = severity;
    this.subject = subject;
    this.firstPs = firstPs;
    this.wording = wording;
  }

  /** Whether it concerns the board's supplies or temperature, which no reset changes. */
  boolean isOfTheBoard() {
    return state && rule.has(Trait.SURVIVES_LOST_CLOCKS);
  }

  boolean isOf(Rule otherRule, Severity otherSeverity) {
    return severity == otherSeverity && rule == otherRule;
  }

  String subject() {
    return subject;
  }

  void add(long occurrences) {
    count += occurrences;
  }

  void markAsState() {
    state = true;
  }

  /** Whether this concerns a lasting state, which belongs to no instruction. */
  public boolean isState() {
    return state;
  }

  public void setInstruction(String name) {
    instruction = name;
  }

  @Override
  protected void save() {
    savedCount = count;
  }

  @Override
  protected void restore() {
    count = savedCount;
  }

  Tally copy() {
    Tally copy = new Tally(rule, severity, subject, firstPs, wording);
    copy.count = count;
    copy.instruction = instruction;
    return copy;
  }

  public FoldedFinding snapshot() {
    return new FoldedFinding(
        rule,
        subject,
        severity,
        count,
        firstPs,
        wording.message(),
        wording.hint(),
        wording.interval(),
        instruction,
        rule.pins(),
        Optional.empty(),
        "",
        0);
  }
}
