package lcdsim.input.firmware;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Margin;
import lcdsim.kernel.Time;
import lcdsim.session.Report;

/**
 * The AVR's datasheet fixes the period of the TWI unit's clock. The other intervals are assumed in
 * twi.c, so a limit that only they break is unresolved.
 */
final class TwiTimingReview {
  private static final Set<Limit> CLOCK_WIDTHS = EnumSet.of(Limit.T_LOW, Limit.T_HIGH);
  private static final Set<Limit> CONDITIONS =
      EnumSet.of(Limit.T_BUF, Limit.T_SU_STA, Limit.T_HD_STA, Limit.T_SU_STO);

  /** As in twi.c: SCL is low for half a period less this many CPU cycles. */
  private static final int LOW_CYCLES_LOST = 2;

  private TwiTimingReview() {}

  /** Reviews a run in which the unit's shortest period had that many CPU cycles. */
  static Report apply(Report report, long periodCycles, long hertz) {
    long periodPs = periodCycles * Time.seconds(1) / hertz;
    long lowPs = (periodCycles / 2 - LOW_CYCLES_LOST) * Time.seconds(1) / hertz;
    long bothWidths =
        report.margins().stream()
            .filter(margin -> CLOCK_WIDTHS.contains(margin.bound().limit()))
            .mapToLong(margin -> margin.bound().ps())
            .sum();
    Set<Rule> open = new HashSet<>();
    for (Margin margin : report.margins()) {
      Limit limit = margin.bound().limit();
      boolean anotherDutyFits = CLOCK_WIDTHS.contains(limit) && periodPs >= bothWidths;
      // Anything shorter than the unit's low time was made by the firmware, through the port.
      boolean isMadeByUnit = margin.worstPs().orElse(0) >= lowPs;
      if (margin.status() == Margin.Status.BROKEN
          && isMadeByUnit
          && (anotherDutyFits || CONDITIONS.contains(limit))) {
        open.add(limit.rule());
      }
    }
    List<Margin> margins = report.margins().stream().map(margin -> review(margin, open)).toList();
    return report
        .withLimits(margins, report.unchecked())
        .withFindings(report.findings().stream().map(finding -> review(finding, open)).toList());
  }

  private static Margin review(Margin margin, Set<Rule> open) {
    return open.contains(margin.bound().limit().rule())
        ? new Margin(margin.bound(), margin.worstPs(), Margin.Status.UNRESOLVED)
        : margin;
  }

  private static FoldedFinding review(FoldedFinding finding, Set<Rule> open) {
    if (!open.contains(finding.kind())) {
      return finding;
    }
    return finding
        .withSeverity(Severity.UNRESOLVED)
        .withWords(
            finding.message(),
            "The emulator assumes this interval, since the AVR's datasheets fix only the clock's period;"
                + " measure it on the board, or lower the I2C clock.");
  }
}
