package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.Chip;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Oscillator;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Simulation;

/**
 * Measures what the glass will show if the pins rest. It scans the chips' RAM in a simulation of
 * its own, so no time passes for the chips.
 */
public final class ScanAhead {
  private ScanAhead() {}

  /** Over a full period of polarities and greys. The master comes first. */
  public static Measurement measure(List<Chip> chips) {
    Chip master = chips.get(0);
    if (!master.isDriving()) {
      return StillPads.measure(chips);
    }
    Drive drive = master.scan().drive();
    FramePlan plan = master.currentPlan();
    Rails rails = master.rails();
    try (Simulation simulation = new Simulation()) {
      List<Scan> scans = startScans(simulation, chips);
      Integrator integrator = new Integrator(drive, chips.size());
      Scan lead = scans.get(0);
      int frames = drive.periodInFrames(plan);
      // The first step begins the first frame.
      simulation.step();
      while (lead.frames() <= frames) {
        long since = simulation.now();
        integrator.hold(scans, rails);
        simulation.step();
        integrator.add((double) (simulation.now() - since));
      }
      return integrator.result(
          drive.meanSquare(plan, rails, true), drive.meanSquare(plan, rails, false));
    }
  }

  /** An oscillator also stands in for an external clock, since the rate changes no voltage. */
  private static List<Scan> startScans(Simulation simulation, List<Chip> chips) {
    Oscillator clock = new Oscillator(simulation, chips.get(0).currentPlan().oscillatorHz());
    List<Scan> scans = new ArrayList<>();
    for (Chip chip : chips) {
      boolean isSlave = !scans.isEmpty();
      Drive drive = chip.scan().drive().twin();
      Scan scan =
          new Scan(
              simulation, drive, isSlave ? clock.output(simulation) : clock, chip::currentPlan);
      if (isSlave) {
        scans.get(0).synchronise(scan);
      }
      scan.addWatcher(new EveryFrame());
      scan.control(chip.scan().isRunning(), chip.isDriving());
      scans.add(scan);
    }
    return scans;
  }

  /** A scan sets its pads only in frames that are wanted. */
  private static final class EveryFrame implements ScanWatcher {
    @Override
    public boolean wants(long from, long to) {
      return true;
    }

    @Override
    public void padsChanged() {}
  }
}
