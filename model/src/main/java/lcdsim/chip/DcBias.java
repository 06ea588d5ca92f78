package lcdsim.chip;

import lcdsim.Severity;
import lcdsim.check.Rule;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Inversion;
import lcdsim.chip.scan.PadMeans;
import lcdsim.chip.scan.Scan;
import lcdsim.io.Units;
import lcdsim.kernel.Time;

/** Works out the DC on the glass from the plan, the rails and the RAM, and names its cause. */
final class DcBias {
  /** An assumed limit: working drivers leave up to 53 mV. */
  private static final double MAX_VOLTS = 0.06;

  /** DC counts once its mean over this time is above the limit. */
  private static final long AVERAGING = Time.ms(100);

  private final Board board;
  private final Scan scan;

  DcBias(Board board, Scan scan) {
    this.board = board;
    this.scan = scan;
  }

  /** For a scan that runs with the display on. */
  void audit(Audit audit, FramePlan plan, Rails rails) {
    double dc = worst(scan.means(plan, plan.inversion(), rails));
    if (dc <= MAX_VOLTS) {
      return;
    }
    Drive drive = scan.drive();
    int selections = drive.selections(plan);
    int period = plan.inversion().periodInFrames(selections);
    if (!drive.isSymmetric(rails)
        && (period % 2 == 0 || worst(scan.means(plan, Inversion.FRAME, rails)) > MAX_VOLTS)) {
      report(
          audit,
          Severity.WARNING,
          "rails",
          dc,
          rails.allUp()
              ? "the rails of the two polarities are not equal and opposite"
              : "the display is on while some rails are down, and assumed at 0 V",
          rails.allUp()
              ? "Give each negative rail the size of its positive one."
              : "Turn the display on after every rail, and off before any.");
    } else if (period % 2 == 1) {
      reportInversion(audit, dc, plan.inversion(), selections, period);
    } else {
      report(
          audit,
          Severity.UNRESOLVED,
          "greys",
          dc,
          "the two grey tables differ, and each is assumed to fall on one polarity",
          "Equal tables leave no DC.");
    }
  }

  /** For a scan whose clock has stopped with the display on. */
  void auditFrozen(Audit audit, Rails rails) {
    double dc = worst(PadMeans.of(scan.pads(), rails));
    if (dc > MAX_VOLTS) {
      report(
          audit,
          Severity.WARNING,
          "frozen",
          dc,
          "the clock on CL stopped with the display on, so the pads stand still",
          "Turn the display and the power circuits off before the clock.");
    }
  }

  private void reportInversion(
      Audit audit, double dc, Inversion inversion, int selections, int period) {
    ChipSpec.NLineCounting counting = board.spec().nLineCounting();
    String cause =
        "the polarity flips every "
            + inversion.selections()
            + " of a frame's "
            + selections
            + " selections, so "
            + (period == 1
                ? "each row has the same polarity in every frame"
                : "it repeats after " + period + " frames, an odd number")
            + (counting == ChipSpec.NLineCounting.STATED
                ? ""
                : ", if the chip counts as the model assumes");
    report(
        audit,
        counting == ChipSpec.NLineCounting.DOUBTFUL ? Severity.UNRESOLVED : Severity.WARNING,
        "inversion",
        dc,
        cause,
        "Use frame inversion, or flip after a multiple of "
            + Integer.lowestOneBit(selections)
            + " selections.");
  }

  private double worst(PadMeans means) {
    WiredPads wired = board.wiredPads();
    return means.worstDc(wired.coms(), wired.segs());
  }

  private static void report(
      Audit audit, Severity severity, String subject, double dc, String cause, String fix) {
    long grace = Math.max(Audit.GRACE, (long) (AVERAGING * MAX_VOLTS / dc));
    audit.add(
        new Audit.Fault(
            Rule.DC_BIAS,
            severity,
            subject,
            "pixels get up to " + Units.volts(dc) + " of DC: " + cause,
            "DC degrades the glass; the limit of 60 mV is an assumption. " + fix,
            grace));
  }
}
