package lcdsim.panel;

import java.util.List;
import lcdsim.chip.Chip;

/**
 * Measures a glass that is not being scanned. Its pads are at rest, or frozen by a stopped clock.
 */
public final class StillPads {
  private StillPads() {}

  /** All the voltage is DC, and there is no picture. The master comes first. */
  public static Measurement measure(List<Chip> chips) {
    Chip master = chips.get(0);
    Integrator integrator = new Integrator(master.scan().drive(), chips.size());
    integrator.hold(Integrator.scansOf(chips), master.rails());
    integrator.add(1);
    return integrator.result(0, 0);
  }
}
