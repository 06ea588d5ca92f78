package lcdsim.chip.scan;

import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/** The single-line scheme with positive rails only: VSS < V4 < V3 < V2 < V1 < V0. */
public final class SixLevelDrive {
  private static final Levels LEVELS = Levels.of("VSS", "VSS", "V4", "V3", "V2", "V1", "V0");

  private SixLevelDrive() {}

  public static Drive of(PixelRam ram, int steps) {
    return new SingleLineDrive(
        ram,
        LEVELS,
        steps,
        new SingleLineDrive.Phase("VSS", "V1", "V0", "V2"),
        new SingleLineDrive.Phase("V0", "V4", "VSS", "V3"));
  }

  /** The rails at bias 1/n. */
  public static Rails rails(double v0, int n) {
    double step = v0 / n;
    return new Rails(v0, 0, step, 2 * step, v0 - 2 * step, v0 - step, v0);
  }
}
