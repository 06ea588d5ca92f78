package lcdsim.check.timing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/** The gauges of one chip. The receivers measure intervals and hand them in. */
public final class TimingChecker {
  /** The time of an edge that was never seen. Intervals from it are too long to count. */
  public static final long NEVER = -(1L << 61);

  private final Simulation simulation;
  private final Limits limits;
  private final Findings findings;
  private final long samplePs;
  private final List<Runnable> bulkSources = new ArrayList<>();
  // By identity, since a record's hash code costs milliseconds at start-up.
  private final IdentityHashMap<Bound, Gauge> gauges = new IdentityHashMap<>();

  /** {@code samplePs} is the input's sample period, or 0 if its times are exact. */
  public TimingChecker(Simulation simulation, Limits limits, Findings findings, long samplePs) {
    this.simulation = simulation;
    this.limits = limits;
    this.findings = findings;
    this.samplePs = samplePs;
  }

  public Limits limits() {
    return limits;
  }

  public long samplePs() {
    return samplePs;
  }

  /** The gauge of that minimum; if the chip has no such limit, one that passes everything. */
  public Gauge atLeast(Limit limit) {
    return gauge(limits.find(limit, false).orElse(null));
  }

  public Gauge atMost(Limit limit) {
    return gauge(limits.find(limit, true).orElse(null));
  }

  /** Runs before {@link #endRuns} judges, for one who hands in its intervals in bulk. */
  public void beforeJudging(Runnable handIn) {
    bulkSources.add(handIn);
  }

  /** Judges all that is still waiting, such as clock periods whose run has not ended. */
  public void endRuns() {
    for (Runnable source : bulkSources) {
      source.run();
    }
    for (Bound bound : limits.bounds()) {
      gauge(bound).endRun();
    }
  }

  /** Forgets every interval so far. */
  public void clear() {
    endRuns();
    for (Bound bound : limits.bounds()) {
      gauge(bound).clear();
    }
  }

  public List<Margin> margins() {
    List<Margin> margins = new ArrayList<>();
    for (Bound bound : limits.bounds()) {
      if (bound.limit().isDemand()) {
        margins.add(gauge(bound).margin());
      }
    }
    return margins;
  }

  private Gauge gauge(@Nullable Bound bound) {
    Gauge gauge = gauges.get(bound);
    if (gauge == null) {
      gauge = new Gauge(simulation, findings, bound, samplePs);
      gauges.put(bound, gauge);
    }
    return gauge;
  }
}
