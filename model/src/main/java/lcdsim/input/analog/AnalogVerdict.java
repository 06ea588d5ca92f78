package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;
import lcdsim.chip.InputRatings;
import lcdsim.io.Units;
import lcdsim.session.Report;

/** Collects the findings about a capture's voltages and edges, and merges them into its report. */
final class AnalogVerdict {

  private final InputRatings ratings;
  private final LevelFaults faults;
  private final List<EdgeTimes> edges = new ArrayList<>();
  private final SignalChecks checks;
  private final List<String> probed;
  private final List<String> others;

  /**
   * {@code probed} names the pins whose voltages are judged, and {@code others} the other captured
   * pins.
   */
  AnalogVerdict(
      String table,
      Bus bus,
      InputRatings ratings,
      LevelFaults faults,
      long samplePs,
      List<String> probed,
      List<String> others) {
    this.ratings = ratings;
    this.faults = faults;
    this.probed = probed;
    this.others = others;
    EdgeTimes rises = null;
    EdgeTimes falls = null;
    if (ratings.edges().isPresent()) {
      // Only I2C has the edges as rows of its table. Elsewhere they are a condition of the table.
      Severity slow = bus == Bus.I2C ? Severity.ERROR : Severity.WARNING;
      rises = new EdgeTimes(Limit.T_RISE, ratings.edges().get(), table, slow, samplePs);
      falls = new EdgeTimes(Limit.T_FALL, ratings.edges().get(), table, slow, samplePs);
      edges.addAll(List.of(rises, falls));
    }
    checks = new SignalChecks(bus, ratings, faults, rises, falls);
  }

  SignalChecks checks() {
    return checks;
  }

  Report addTo(Report report) {
    // Before the reset that begins the run, the pins may float.
    long startPs = report.evidence().resetPs().orElse(Long.MIN_VALUE);
    faults.forgetBefore(startPs);
    long edgePs = 0;
    for (EdgeTimes direction : edges) {
      direction.forgetBefore(startPs);
      edgePs = Math.max(edgePs, direction.longestPs());
    }
    List<FoldedFinding> findings = new ArrayList<>(faults.findings());
    for (FoldedFinding finding : report.findings()) {
      findings.add(allowForEdge(finding, edgePs));
    }
    List<Margin> margins = new ArrayList<>();
    for (Margin margin : report.margins()) {
      margins.add(allowForEdge(margin, edgePs));
    }
    for (EdgeTimes direction : edges) {
      findings.addAll(direction.findings());
      margins.add(direction.margin());
    }
    List<String> notes = new ArrayList<>(report.notes());
    notes.add(thresholdNote(edgePs));
    return report.withFindings(findings).withLimits(margins, unchecked(report)).withNotes(notes);
  }

  /**
   * A level changes only at the end of its edge, so an interval may measure up to one edge too
   * long. A maximum that is exceeded by less than that is unresolved, not broken.
   */
  private static FoldedFinding allowForEdge(FoldedFinding finding, long edgePs) {
    long excess = finding.worstPs().orElse(0) - finding.limitPs().orElse(0);
    return finding.severity() == Severity.ERROR && excess > 0 && excess <= edgePs
        ? finding
            .withSeverity(Severity.UNRESOLVED)
            .withWords(finding.message(), "The edges are too slow to decide this.")
        : finding;
  }

  private static Margin allowForEdge(Margin margin, long edgePs) {
    boolean withinEdge = margin.bound().isMaximum() && -margin.marginPs().orElse(0) <= edgePs;
    return withinEdge && margin.status() == Margin.Status.BROKEN
        ? new Margin(margin.bound(), margin.worstPs(), Margin.Status.UNRESOLVED)
        : margin;
  }

  private List<Limits.Unchecked> unchecked(Report report) {
    List<Limits.Unchecked> unchecked = new ArrayList<>();
    for (Limits.Unchecked item : report.unchecked()) {
      if (item.equals(Limits.Unchecked.BUS_CAPACITANCE)) {
        unchecked.add(item.because("volts alone do not show it"));
      } else if (!item.equals(Limits.Unchecked.EDGE_TIMES)) {
        unchecked.add(item);
      } else if (edges.isEmpty()) {
        unchecked.add(item.because("the datasheet gives none for this bus"));
      }
    }
    if (!others.isEmpty()) {
      String what = "voltages and edges of " + String.join(", ", others);
      unchecked.add(new Limits.Unchecked(what, "not captured in volts at the chip's pin"));
    }
    return unchecked;
  }

  private String thresholdNote(long edgePs) {
    return (probed.isEmpty() ? "volts" : String.join(", ", probed) + " in volts")
        + ": high on reaching "
        + Units.volts(ratings.vih())
        + ", low on reaching "
        + Units.volts(ratings.vil())
        + (edgePs == 0
            ? ""
            : "; widths, setups and holds may be shorter by an edge, " + Units.time(edgePs));
  }
}
