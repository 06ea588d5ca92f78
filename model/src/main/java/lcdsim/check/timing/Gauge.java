package lcdsim.check.timing;

import java.util.Objects;
import java.util.OptionalLong;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Holds intervals against one limit.
 *
 * <p>Each end of an interval is known to one sample period p, so the true length lies within p of
 * the measured one. A gauge reports an error only if all of that range breaks the limit, and passes
 * only if none of it does. A maximum is handled as a minimum of the negated interval.
 */
public final class Gauge {
  private static final long UNSEEN = -TimingChecker.NEVER / 2;

  private final Simulation simulation;
  private final @Nullable Bound bound;
  private final long samplePs;
  private final long sign;
  private final long limit;
  private final @Nullable Violations errors;
  private final @Nullable Violations unresolved;
  private long least = UNSEEN;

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
      judge(sign * interval);
    }
  }

  /**
   * Takes a clock period that ends now. The error of a run's whole span is one sample too, so the
   * mean of a steady clock can settle what no single period does.
   */
  public void measurePeriod(long period) {
    if (samplePs == 0) {
      measure(period);
    } else if (bound != null) {
      addToRun(period);
    }
  }

  /** Whether that interval is too short beyond doubt. */
  public boolean isBrokenBy(long interval) {
    return bound != null && breaks(sign * interval, 1);
  }

  private void judge(long interval) {
    note(interval);
    if (breaks(interval, 1)) {
      count(errors, interval, simulation.now(), 1);
    } else if (!passes(interval, 1)) {
      count(unresolved, interval, simulation.now(), 1);
    }
  }

  private void addToRun(long period) {
    long signed = sign * period;
    // Printed times are rounded, so two periods one sample apart may differ by a little more.
    boolean steady =
        Math.max(runLongest, signed) - Math.min(runShortest, signed) < samplePs * 3 / 2 + 1;
    if (!steady || simulation.now() - period != runEnd) {
      endRun();
    }
    if (period >= UNSEEN) {
      return;
    }
    runShortest = runPeriods == 0 ? signed : Math.min(runShortest, signed);
    runLongest = runPeriods == 0 ? signed : Math.max(runLongest, signed);
    runPeriods++;
    runSpan += signed;
    runEnd = simulation.now();
    if (breaks(signed, 1)) {
      judge(signed);
    } else if (!passes(signed, 1) && runUndecided++ == 0) {
      runFirstUndecidedAt = runEnd;
    }
  }

  void endRun() {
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
    least = Math.min(least, interval);
    ignoreFrom = Math.max(least, limit + samplePs);
  }

  private void count(@Nullable Violations kind, long interval, long at, long times) {
    Objects.requireNonNull(kind).add(sign * interval, at, times);
  }

  Margin margin() {
    Bound known = Objects.requireNonNull(bound);
    if (least == UNSEEN) {
      return new Margin(known, OptionalLong.empty(), Margin.Status.NOT_SEEN);
    }
    Margin.Status status = Margin.Status.MET;
    if (Objects.requireNonNull(errors).any()) {
      status = Margin.Status.BROKEN;
    } else if (Objects.requireNonNull(unresolved).any()) {
      status = Margin.Status.UNRESOLVED;
    }
    return new Margin(known, OptionalLong.of(sign * least), status);
  }
}
