package lcdsim.input.analog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Bound;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Margin;
import lcdsim.chip.InputRatings;
import lcdsim.io.Units;

/** Checks the rise times, or the fall times, of all pins against the datasheet's limits. */
final class EdgeTimes {
  /**
   * An instrument slows the edges that it shows, by up to this many samples if its bandwidth is a
   * tenth of its sample rate. Its edge and the signal's combine as the root of the sum of their
   * squares.
   */
  private static final double INSTRUMENT_EDGE_SAMPLES = 2.5;

  private final Bound maximum;
  private final Bound minimum;
  private final double spanVolts;
  private final Severity slowSeverity;
  private final long samplePs;
  private Group slow = new Group();
  private Group undecided = new Group();
  private Group fast = new Group();
  private final Group met = new Group();

  EdgeTimes(
      Limit limit, InputRatings.Edges edges, String table, Severity slowSeverity, long samplePs) {
    maximum = new Bound(limit, true, edges.maxPs(), table, false);
    minimum = new Bound(limit, false, edges.minPs(), table, false);
    spanVolts = edges.highVolts() - edges.lowVolts();
    this.slowSeverity = slowSeverity;
    this.samplePs = samplePs;
  }

  void add(String pin, Transit edge, double noiseVolts) {
    double instrumentPs = INSTRUMENT_EDGE_SAMPLES * samplePs;
    double longestPs = (edge.endPs() - edge.startPs()) * (1 + 2 * noiseVolts / spanVolts);
    Group group;
    if (edge.surePs() > Math.hypot((double) maximum.ps(), instrumentPs)) {
      group = slow;
    } else if (longestPs > maximum.ps()) {
      group = undecided;
    } else {
      group = longestPs < minimum.ps() ? fast : met;
    }
    group.add(pin, edge);
  }

  /** Drops the faults that only came before that time. */
  void forgetBefore(long ps) {
    slow = slow.lastAtPs < ps ? new Group() : slow;
    undecided = undecided.lastAtPs < ps ? new Group() : undecided;
    fast = fast.lastAtPs < ps ? new Group() : fast;
  }

  /** The longest edge, as far as the samples show it; 0 if there was none. */
  long longestPs() {
    return Math.max(
        Math.max(slow.longestPs, undecided.longestPs), Math.max(fast.longestPs, met.longestPs));
  }

  Margin margin() {
    if (slow.count > 0) {
      return new Margin(maximum, OptionalLong.of(slow.longestPs), Margin.Status.BROKEN);
    }
    if (undecided.count + fast.count + met.count == 0) {
      return new Margin(maximum, OptionalLong.empty(), Margin.Status.NOT_SEEN);
    }
    Margin.Status status = undecided.count > 0 ? Margin.Status.UNRESOLVED : Margin.Status.MET;
    return new Margin(maximum, OptionalLong.of(longestPs()), status);
  }

  List<FoldedFinding> findings() {
    List<FoldedFinding> findings = new ArrayList<>();
    if (slow.count > 0) {
      String hint = maximum.limit().hint(maximum.ps());
      findings.add(slow.finding(maximum, slowSeverity, slow.longestPs, "", hint));
    } else if (undecided.count > 0) {
      // At this rate the instrument's own edge and the sampling together take half the limit.
      long decidingPs = Math.max(1, Math.min(maximum.ps() / 10, samplePs / 2));
      String doubt = " in samples " + Units.duration(samplePs, samplePs) + " apart";
      findings.add(
          undecided
              .finding(
                  maximum,
                  Severity.UNRESOLVED,
                  undecided.longestPs,
                  doubt,
                  "Noise widens the doubt.")
              .withInterval(
                  new FoldedFinding.Interval(
                      maximum.ps(), undecided.longestPs, undecided.firstPs, decidingPs)));
    }
    if (fast.count > 0) {
      String hint = "Slow the edge with a series resistor, or with the port's slew-rate setting.";
      findings.add(fast.finding(minimum, Severity.WARNING, fast.shortestPs, "", hint));
    }
    return findings;
  }

  /** The edges with the same verdict: slow, undecided, fast or met. */
  private static final class Group {
    private final Set<String> pins = new TreeSet<>();
    private long count;
    private long firstAtPs;
    private long lastAtPs;
    private long firstPs;
    private long longestPs;
    private long shortestPs = Long.MAX_VALUE;

    void add(String pin, Transit edge) {
      if (count++ == 0) {
        firstAtPs = edge.endPs();
        firstPs = edge.estimatePs();
      }
      lastAtPs = edge.endPs();
      pins.add(pin);
      longestPs = Math.max(longestPs, rounded(edge.estimatePs()));
      shortestPs = Math.min(shortestPs, rounded(edge.estimatePs()));
    }

    /** Interpolation is good for three digits at most. */
    private static long rounded(long ps) {
      return new BigDecimal(ps).round(new MathContext(3)).longValue();
    }

    FoldedFinding finding(Bound bound, Severity severity, long worstPs, String doubt, String hint) {
      String message =
          bound.limit().title()
              + " of "
              + String.join(", ", pins)
              + " "
              + Units.time(worstPs)
              + doubt
              + ", needs "
              + bound.demand()
              + " ("
              + bound.table()
              + ")";
      return FoldedFinding.of(bound.limit().rule(), firstAtPs, message, hint)
          .withSeverity(severity)
          .withCount(count)
          .withInterval(new FoldedFinding.Interval(bound.ps(), worstPs, firstPs))
          .withPins(List.copyOf(pins));
    }
  }
}
