package lcdsim.bus;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;

/**
 * Compares what a capture shows of the chip's replies with the model's. Many captures hold only the
 * host's side, where the lines float or rest during a read; that is listed as not checked.
 */
final class CapturedReplies {
  private final Simulation simulation;
  private final Findings findings;
  private final boolean observed;
  private boolean showsChip;

  // Reads that differ, and in which the lines were at rest.
  private long doubts;
  private long firstDoubtAt;
  private String firstDoubt = "";

  CapturedReplies(BusContext context) {
    simulation = context.simulation();
    findings = context.findings();
    observed = context.pins().observed();
  }

  /** The capture has something that only the chip can have driven. */
  void chipShows() {
    showsChip = true;
  }

  /** Whether that value is what undriven lines show: all low or all high. */
  static boolean isAtRest(int seen, int allBits) {
    return seen == 0 || seen == allBits;
  }

  /** {@code seen} is {@link Device#UNKNOWN} if a line was x or z. */
  void compare(int expected, int seen, int allBits) {
    if (!observed || expected == Device.UNKNOWN) {
      return;
    }
    if (seen == Device.UNKNOWN) {
      leaveUnchecked(findings);
    } else if (!isAtRest(seen, allBits)) {
      showsChip = true;
      if (seen != expected) {
        reportMismatch(findings, simulation.now(), 1, describe(expected, seen));
      }
    } else if (seen != expected && doubts++ == 0) {
      firstDoubtAt = simulation.now();
      firstDoubt = describe(expected, seen);
    }
  }

  void restart() {
    showsChip = false;
    doubts = 0;
  }

  void conclude(Findings end) {
    if (doubts > 0 && showsChip) {
      reportMismatch(end, firstDoubtAt, doubts, firstDoubt);
    } else if (doubts > 0) {
      leaveUnchecked(end);
    }
  }

  private static String describe(int expected, int seen) {
    return "the capture reads " + Units.hex(seen) + " where the model gives " + Units.hex(expected);
  }

  private static void reportMismatch(Findings to, long at, long count, String message) {
    to.reportAt(
        at,
        count,
        Rule.READ_MISMATCH,
        Severity.WARNING,
        "",
        message,
        "Check for a second driver on the bus, a missing dummy read, or transfers not captured. The model's replies rest in part on assumptions, which lcdsim chips NAME lists.");
  }

  private static void leaveUnchecked(Findings to) {
    to.leaveUnchecked("read data", "the capture holds only the host's side of it");
  }
}
