package lcdsim.input.platform;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Margin;
import lcdsim.check.timing.Margin.Status;
import lcdsim.io.Units;
import lcdsim.session.Report;

/** Makes a limit unresolved if it depends on a speed that the source does not state. */
final class SpeedReview {
  private static final Set<Limit> PERIODS = EnumSet.of(Limit.T_SCYC, Limit.F_SCL);
  private static final Set<Limit> WIDTHS =
      EnumSet.of(Limit.T_SHW, Limit.T_SLW, Limit.T_LOW, Limit.T_HIGH);

  private final String hint;
  private final IntFunction<String> placeOfSite;

  SpeedReview(McuTiming timing, IntFunction<String> placeOfSite) {
    hint = "The speed of the MCU's own code decides this; give " + timing.missingOptions() + ".";
    this.placeOfSite = placeOfSite;
  }

  /**
   * The report with all that it and the shadow disagree on as unresolved.
   *
   * @param speed the shadow's, as a word for messages
   */
  Report compare(Report report, ShadowRun shadow, String speed) {
    Report other = shadow.finish();
    List<FoldedFinding> findings = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      findings.add(isSparedIn(other, finding) ? unresolved(finding) : finding);
    }
    for (FoldedFinding finding : other.findings()) {
      if (finding.interval().isPresent() && !report.has(finding.kind())) {
        ShadowRun.Place place = shadow.placeOf(finding);
        String message = "on a " + speed + " MCU, " + finding.message();
        findings.add(
            FoldedFinding.of(finding.kind(), place.ps(), message, hint)
                .withSeverity(Severity.UNRESOLVED)
                .withCount(finding.count())
                .withInterval(finding.interval().get())
                .withLocation(placeOfSite.apply(place.site())));
      }
    }
    List<Margin> margins = new ArrayList<>();
    for (int i = 0; i < report.margins().size(); i++) {
      margins.add(merge(report.margins().get(i), other.margins().get(i)));
    }
    return report.withFindings(findings).withLimits(margins, report.unchecked());
  }

  /** The report with the clock's limits as unresolved, since its rate was made up. */
  static Report withAssumedRate(Report report, long hertz, long ps, String location) {
    List<FoldedFinding> findings = new ArrayList<>(report.findings());
    List<Margin> margins = new ArrayList<>();
    for (Margin margin : report.margins()) {
      Limit limit = margin.bound().limit();
      boolean isOpen =
          margin.status() == Status.MET && (PERIODS.contains(limit) || WIDTHS.contains(limit));
      margins.add(isOpen ? unresolved(margin) : margin);
      if (isOpen && PERIODS.contains(limit)) {
        String message =
            "the source does not state the bus unit's rate, so "
                + Units.frequency((double) hertz, RoundingMode.HALF_UP)
                + " is assumed; the "
                + limit.title()
                + " needs "
                + margin.bound().demand();
        findings.add(
            FoldedFinding.of(limit.rule(), ps, message, "Give the rate with --bus-clock.")
                .withSeverity(Severity.UNRESOLVED)
                .withLocation(location));
      }
    }
    return report.withFindings(findings).withLimits(margins, report.unchecked());
  }

  /**
   * Whether the other run is free of that finding. It must have seen the limit met, since a garbled
   * run may never get that far.
   */
  private static boolean isSparedIn(Report other, FoldedFinding finding) {
    if (finding.severity() == Severity.UNRESOLVED
        || other.findings().stream().anyMatch(found -> isTheSame(found, finding))) {
      return false;
    } else if (finding.interval().isEmpty()) {
      return finding.has(Trait.ABOUT_A_WAIT) || finding.is(Rule.NO_RESET);
    }
    return other.margins().stream()
        .anyMatch(
            margin -> finding.is(margin.bound().limit().rule()) && margin.status() == Status.MET);
  }

  private static boolean isTheSame(FoldedFinding one, FoldedFinding another) {
    return one.is(another.kind()) && one.subject().equals(another.subject());
  }

  private FoldedFinding unresolved(FoldedFinding finding) {
    return finding.withSeverity(Severity.UNRESOLVED).withWords(finding.message(), hint);
  }

  private static Margin merge(Margin own, Margin other) {
    if (own.status() == Status.BROKEN) {
      return other.status() == Status.MET ? unresolved(own) : own;
    }
    return other.status() == Status.BROKEN ? unresolved(other) : own;
  }

  private static Margin unresolved(Margin margin) {
    return new Margin(margin.bound(), margin.worstPs(), Status.UNRESOLVED);
  }
}
