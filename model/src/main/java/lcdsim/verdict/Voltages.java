package lcdsim.verdict;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.output.trace.TraceOptions.Probe;
import lcdsim.panel.Measurement;
import lcdsim.session.Session;

/** What the liquid crystal sees, in volts. */
public record Voltages(double onRms, double offRms, double worstDc, List<Pixel> probes) {
  /** A probed pixel, with its pads' names. */
  public record Pixel(int seg, int com, String name, double rms, double dc) {}

  /** Unless the display is {@code on}, the on and off voltages are 0, whatever the settings say. */
  public static Voltages of(Measurement glass, Session session, boolean on, List<Probe> probes) {
    ChipSpec chip = session.setup().chip();
    List<Pixel> pixels = new ArrayList<>();
    for (Probe probe : probes) {
      int seg = probe.seg();
      int com = probe.com();
      boolean icons = chip.hasIconLine() && com == chip.coms() - 1;
      String name = "SEG" + seg + (icons ? ",COMS" : ",COM" + com);
      pixels.add(new Pixel(seg, com, name, glass.rms(seg, com), glass.dc(seg, com)));
    }
    return new Voltages(
        on ? glass.onRms() : 0, on ? glass.offRms() : 0, glass.worstDc(session.panel()), pixels);
  }

  public boolean isDriven() {
    return offRms > 0;
  }
}
