package lcdsim.check.timing;

import java.util.Objects;
import java.util.OptionalLong;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Undoable;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Holds intervals against one limit.
 *
 * <p>Each end of an interval is known to one sample period p, so the true length lies within p of
 * the measured one. A gauge reports an error only if all of that range breaks the limit, and passes
 * only if none of it does. A maximum is handled as a minimum of the negated interval.
 */
public final class Gauge extends Undoable {
  private static final long UNSEEN = -TimingChecker.NEVER / 2;

  private final Simulation simulation;
  private final @Nullable Bound bound;
  private final long samplePs;
  private final long sign;
  private final long limit;
  private final @Nullable Violations errors;
  private final @Nullable Violations unresolved;
  private final Findings findings;
  private long worst = UNSEEN;
  private long savedWorst;

  /** Intervals from here up change nothing: they pass, and are not the worst yet. */
  private long ignoreFrom;

  // A run is a series of adjoining clock periods that differ by one sample at most.
  private long runPeriods;
  private long runSpan;
  private long runShortest;
  private long runLongest;
  private long runUndecided;
  private long runFirstUndecidedAt;
  private long runEnd;

  Gauge(Simulation simulation, Findings findings, @Nullable Bound bound, long samplePs) {
    this.simulation = simulation;
    this.findings = findings;
    this.bound = bound;
    this.samplePs = samplePs;
    sign = bound != null && bound.isMaximum() ? -1 : 1;
    limit = bound == null ? 0 : sign * bound.ps();
    errors =
        bound == null
            ? null
            : new Violations(
                findings,
                bound,
                bound.isSecondHand() ? Severity.WARNING : Severity.ERROR,
                samplePs);
    unresolved =
        bound == null ? null : new Violations(findings, bound, Severity.UNRESOLVED, samplePs);
    ignoreFrom = bound == null ? Long.MIN_VALUE : UNSEEN;
  }

  /** Takes an interval that ends now. */
  public void measure(long interval) {
    if (sign * interval < ignoreFrom && interval < UNSEEN) {
      judge(sign * interval, 1, simulation.now());
    }
  }

  /** Takes an interval that has ended earlier. */
  public void measure(long from, long to) {
    measureMany(to - from, 1, to);
  }

  /** Takes that many intervals of one length. */
  public void measureMany(long interval, long count, long at) {
    if (sign * interval < ignoreFrom && interval < UNSEEN) {
      judge(sign * interval, count, at);
    }
  }

  /**
   * Takes a clock period that ends now. The error of a run's whole span is one sample too, so the
   * mean of a steady clock can settle what no single period does.
   */
  public void measurePeriod(long period) {
    measurePeriod(simulation.now() - period, simulation.now());
  }

  public void measurePeriod(long from, long to) {
    if (samplePs == 0) {
      measure(from, to);
    } else if (bound != null) {
      addToRun(to - from, to);
    }
  }

  /** For a minimum: the length from which intervals change nothing. */
  public long ignoresFrom() {
    return ignoreFrom;
  }

  /** Whether that interval is too short beyond doubt. */
  public boolean isBrokenBy(long interval) {
    return bound != null && breaks(sign * interval, 1);
  }

  private void judge(long interval, long times, long at) {
    note(interval);
    if (breaks(interval, 1)) {
      count(errors, interval, at, times);
    } else if (!passes(interval, 1)) {
      count(unresolved, interval, at, times);
    }
  }

  private void addToRun(long period, long at) {
    long signed = sign * period;
    // Printed times are rounded, so two periods one sample apart may differ by a little more.
    boolean steady =
        Math.max(runLongest, signed) - Math.min(runShortest, signed) < samplePs * 3 / 2 + 1;
    if (!steady || at - period != runEnd) {
      endRun();
    }
    if (period >= UNSEEN) {
      return;
    }
    runShortest = runPeriods == 0 ? signed : Math.min(runShortest, signed);
    runLongest = runPeriods == 0 ? signed : Math.max(runLongest, signed);
    runPeriods++;
    runSpan += signed;
    runEnd = at;
    if (breaks(signed, 1)) {
      judge(signed, 1, at);
    } else if (!passes(signed, 1) && runUndecided++ == 0) {
      runFirstUndecidedAt = runEnd;
    }
  }

  /** Judges the clock periods that are waiting for their run to end. */
  public void endRun() {
    if (runPeriods > 0) {
      long mean = runSpan / runPeriods;
      note(mean);
      if (runUndecided > 0 && !passes(runSpan, runPeriods)) {
        Violations kind = breaks(runSpan, runPeriods) ? errors : unresolved;
        count(kind, mean, runFirstUndecidedAt, runUndecided);
      }
    }
    runPeriods = 0;
    runSpan = 0;
    runUndecided = 0;
  }

  private boolean breaks(long span, long intervals) {
    return span + Math.max(samplePs, 1) <= intervals * limit;
  }

  private boolean passes(long span, long intervals) {
    return span - samplePs >= intervals * limit;
  }

  private void note(long interval) {
    if (interval < worst) {
      findings.save(this);
      setWorst(interval);
    }
  }

  private void setWorst(long interval) {
    worst = interval;
    ignoreFrom = Math.max(worst, limit + samplePs);
  }

  @Override
  protected void save() {
    savedWorst = worst;
  }

  @Override
  protected void restore() {
    setWorst(savedWorst);
  }

  /** Forgets every interval so far. */
  void clear() {
    if (errors != null && unresolved != null) {
      errors.clear();
      unresolved.clear();
      setWorst(UNSEEN);
    }
  }

  private void count(@Nullable Violations kind, long interval, long at, long times) {
    Objects.requireNonNull(kind).add(sign * interval, at, times);
  }

  Margin margin() {
    Bound known = Objects.requireNonNull(bound);
    if (worst == UNSEEN) {
      return new Margin(known, OptionalLong.empty(), Margin.Status.NOT_SEEN);
    }
    Margin.Status status = Margin.Status.MET;
    if (Objects.requireNonNull(errors).any()) {
      status = Margin.Status.BROKEN;
    } else if (Objects.requireNonNull(unresolved).any()) {
      status = Margin.Status.UNRESOLVED;
    }
    return new Margin(known, OptionalLong.of(sign * worst), status);
  }
}
