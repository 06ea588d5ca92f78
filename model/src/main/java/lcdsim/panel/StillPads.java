package lcdsim.panel;

import java.util.List;
import lcdsim.chip.Chip;
import lcdsim.chip.scan.Drive;

/**
 * Measures a glass that is not being scanned. Its pads are at rest, or frozen by a stopped clock.
 */
public final class StillPads {
  private StillPads() {}

  /** All the voltage is DC, and there is no picture. The master comes first. */
  public static Measurement measure(List<Chip> chips) {
    Drive drive = chips.get(0).scan().drive();
    Integrator integrator =
        new Integrator(
            chips.size() * drive.ram().width(), drive.ram().height(), drive.levels().count());
    integrator.hold(chips);
    integrator.add(1);
    return integrator.result(0, 0);
  }
}
