package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.chip.Controller;
import lcdsim.chip.Setting;
import lcdsim.chip.Suggestion;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.DriveRating;
import lcdsim.chip.scan.FramePlan;
import lcdsim.io.Units;

/** Holds the drive against the one that the glass was made for. */
final class Contrast {
  private static final double TOLERANCE = 0.05;

  private final Chip chip;
  private final Drive drive;
  private final FramePlan plan;
  private final DriveRating rating;

  Contrast(Chip chip, DriveRating rating) {
    this.chip = chip;
    this.rating = rating;
    drive = chip.scan().drive();
    plan = chip.currentPlan();
  }

  void check(Findings findings) {
    double on = Math.sqrt(drive.meanSquare(plan, chip.rails(), true));
    double off = Math.sqrt(drive.meanSquare(plan, chip.rails(), false));
    double onError = on / rms(rating, true) - 1;
    double offError = off / rms(rating, false) - 1;
    double worst = Math.abs(onError) > Math.abs(offError) ? onError : offError;
    if (Math.abs(worst) > TOLERANCE) {
      findings.reportState(
          chip.lastTransferAt(),
          Rule.CONTRAST,
          volts(on),
          "the picture is "
              + (worst < 0 ? "faint" : "dark")
              + ": pixels get "
              + volts(on)
              + " on and "
              + volts(off)
              + " off, "
              + Math.round(100 * Math.abs(worst))
              + " % "
              + (worst < 0 ? "less" : "more")
              + " than the "
              + volts(rms(rating, true))
              + " and "
              + volts(rms(rating, false))
              + " RMS that the glass was made for",
          hint());
    }
  }

  /**
   * The glass's own bias where the chip has it, and then the Vop that centres the drive at the
   * lines in force.
   */
  private String hint() {
    Controller controller = chip.controller();
    Suggestion bias = controller.suggestBias((int) Math.round(rating.bias()));
    double wanted =
        rating.vop()
            * middle(rating)
            / middle(new DriveRating(rating.vop(), bias.gives(), plan.lines()));
    Suggestion vop = controller.suggestVop(wanted, (int) Math.round(bias.gives()));
    List<String> changes = new ArrayList<>();
    if (controller.setting(Setting.Kind.BIAS).map(Setting::number).orElse(0.0) != bias.gives()) {
      changes.add(bias + " for 1/" + Units.trimmed(bias.gives(), 1));
    }
    if (changes.isEmpty() || Math.abs(chip.rails().vop() / vop.gives() - 1) > TOLERANCE / 5) {
      changes.add(vop + " for " + Units.volts(vop.gives()));
    }
    boolean reaches = Math.abs(vop.gives() / wanted - 1) <= TOLERANCE;
    return "Send "
        + String.join(", and ", changes)
        + (reaches
            ? "."
            : "; the glass needs " + Units.volts(wanted) + ", which the register does not reach.")
        + (Math.abs(plan.lines() - rating.duty()) > 1
            ? " The glass is made for 1/"
                + rating.duty()
                + " duty, and "
                + plan.lines()
                + " lines are scanned."
            : "");
  }

  private double middle(DriveRating at) {
    return (rms(at, true) + rms(at, false)) / 2;
  }

  private double rms(DriveRating at, boolean on) {
    return Math.sqrt(drive.meanSquareAt(at, plan, on));
  }

  private static String volts(double volts) {
    return Units.fixed(volts, 3) + " V";
  }
}
