package lcdsim.panel;

import java.util.List;
import java.util.Random;
import lcdsim.Picture;
import lcdsim.chip.Chip;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;

/**
 * The picture as an eye would see it, by a simple model: a pixel darkens along an S-curve of its
 * RMS voltage, which passes 10 % at the glass's off voltage and 90 % at its on voltage.
 */
public final class Preview {
  private static final int CLEAR = 225;
  private static final int BLACK = 20;

  /** u / √(1 + u²) is ∓0.8 at u = ∓4/3, which are 8/3 apart. */
  private static final double STEEPNESS = 8.0 / 3;

  private Preview() {}

  /** A glass without a rating is taken to suit the drive that it gets. */
  public static Picture of(Measurement measured, List<Chip> chips, Panel panel) {
    Chip master = chips.get(0);
    double on = rms(master, panel, true);
    double off = rms(master, panel, false);
    GlassMap glass = new GlassMap(chips, panel);
    Random noise = new Random(1);
    return Picture.of(
        panel.width(),
        panel.height(),
        (x, y) -> {
          double rms = measured.rms(panel.seg(x), panel.com(y));
          if (glass.isUnwritten(x, y)) {
            rms = noise.nextBoolean() ? measured.onRms() : measured.offRms();
          }
          double u = STEEPNESS * (rms - (on + off) / 2) / (on - off);
          double darkness = on > off ? (1 + u / Math.sqrt(1 + u * u)) / 2 : 0;
          return (int) Math.round(CLEAR - (CLEAR - BLACK) * darkness);
        });
  }

  private static double rms(Chip chip, Panel panel, boolean on) {
    Drive drive = chip.scan().drive();
    FramePlan plan = chip.currentPlan();
    return Math.sqrt(
        panel.rating().isPresent()
            ? drive.meanSquareAt(panel.rating().get(), plan, on)
            : drive.meanSquare(plan, chip.rails(), on));
  }
}
