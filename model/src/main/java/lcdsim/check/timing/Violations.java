package lcdsim.check.timing;

import java.util.Optional;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.OtherRevision;
import lcdsim.check.Tally;
import lcdsim.check.Undoable;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import org.jspecify.annotations.Nullable;

/** The intervals that broke one limit, or that may have, and the words for them. */
final class Violations extends Undoable implements Tally.Wording {
  private final Findings findings;
  private final Bound bound;
  private final Severity severity;
  private final long samplePs;
  private @Nullable Tally tally;
  private long first;
  private long worst;

  /** Of all the intervals, the distance from the limit of the one that is hardest to decide. */
  private long closest = Long.MAX_VALUE;

  private @Nullable Tally savedTally;
  private long savedWorst;
  private long savedClosest;

  Violations(Findings findings, Bound bound, Severity severity, long samplePs) {
    this.findings = findings;
    this.bound = bound;
    this.severity = severity;
    this.samplePs = samplePs;
  }

  void add(long interval, long at, long times) {
    findings.save(this);
    closest = Math.min(closest, Math.abs(interval - bound.ps()));
    if (tally == null) {
      first = interval;
      worst = interval;
      tally = findings.open(bound.limit().rule(), severity, "", at, times, this);
    } else {
      worst = bound.isMaximum() ? Math.max(worst, interval) : Math.min(worst, interval);
      findings.repeat(tally, times);
    }
  }

  void clear() {
    tally = null;
    closest = Long.MAX_VALUE;
  }

  @Override
  protected void save() {
    savedTally = tally;
    savedWorst = worst;
    savedClosest = closest;
  }

  @Override
  protected void restore() {
    tally = savedTally;
    worst = savedWorst;
    closest = savedClosest;
  }

  boolean any() {
    return tally != null;
  }

  @Override
  public String message() {
    return bound.limit().title()
        + " "
        + Units.duration(worst, samplePs)
        + (severity == Severity.UNRESOLVED
            ? " give or take " + Units.duration(samplePs, samplePs)
            : "")
        + ", needs "
        + bound.demand()
        + " ("
        + bound.table()
        + ")";
  }

  @Override
  public String hint() {
    for (Bound.Relaxation other : bound.relaxations()) {
      // As in the gauge, an interval breaks a figure only if it does so by a whole sample.
      if (other.bound().marginOf(worst) > -Math.max(samplePs, 1)) {
        String relaxes = "relaxes this to " + Units.time(other.bound().ps());
        return (remedy() + " " + OtherRevision.hint(other.revision(), relaxes)).strip();
      }
    }
    return remedy();
  }

  /** For an unresolved limit, the report adds one sample rate that suits all of them. */
  private String remedy() {
    return severity == Severity.UNRESOLVED ? "" : bound.limit().hint(bound.ps());
  }

  private long decidingSamplePs() {
    // No rate decides an interval that lies right on its limit; a tenth of the limit comes close.
    long step = closest > 0 ? closest : Math.max(bound.ps() / 10, Time.ns(1));
    return severity == Severity.UNRESOLVED ? Math.max(1, Math.min(step, samplePs / 2)) : 0;
  }

  @Override
  public Optional<FoldedFinding.Interval> interval() {
    return Optional.of(new FoldedFinding.Interval(bound.ps(), worst, first, decidingSamplePs()));
  }
}
