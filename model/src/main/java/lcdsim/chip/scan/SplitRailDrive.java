package lcdsim.chip.scan;

import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/** The single-line scheme with a negative COM rail: XV0 < VSS < VM < VG < V0. */
public final class SplitRailDrive {
  private static final Levels LEVELS = Levels.of("VSS", "XV0", "VSS", "VM", "VG", "V0");

  private SplitRailDrive() {}

  public static Drive of(PixelRam ram, int steps) {
    return new SingleLineDrive(
        ram,
        LEVELS,
        steps,
        new SingleLineDrive.Phase("XV0", "VM", "VG", "VSS"),
        new SingleLineDrive.Phase("V0", "VM", "VSS", "VG"));
  }

  /** The rails at bias 1/n. XV0 = VG − V0 is the only value that leaves no DC. */
  public static Rails rails(double v0, int n) {
    double vg = 2 * v0 / n;
    return new Rails(v0, vg - v0, 0, vg / 2, vg, v0);
  }
}
