package lcdsim.output.trace;

import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.session.Session;

/** The voltage across one pixel, COM − SEG. */
final class ProbeTrace implements ScanWatcher {
  private final TracedSpan window;
  private final Chip master;
  private final Chip owner;
  private final int seg;
  private final int com;
  private final Curve curve;

  ProbeTrace(
      Session session, TraceOptions.Probe probe, Declarations declarations, TracedSpan window) {
    ChipSpec spec = session.setup().chip();
    this.window = window;
    master = session.chip();
    owner = session.chips().get(probe.seg() / spec.segs());
    seg = probe.seg() % spec.segs();
    com = probe.com();
    curve = declarations.curve(declarations.realInAnyCase(nameOf(spec, probe)));
    session.chips().forEach(chip -> chip.scan().addWatcher(this));
    master.onStateChange(this::padsChanged);
  }

  private static String nameOf(ChipSpec spec, TraceOptions.Probe probe) {
    return "probe_SEG" + probe.seg() + "_" + ChipTrace.comName(spec, probe.com());
  }

  @Override
  public boolean wants(long from, long to) {
    return window.overlaps(from, to);
  }

  @Override
  public void padsChanged() {
    if (window.admits()) {
      Rails rails = master.rails();
      curve.set(
          rails.volts(master.scan().pads().com().level(com))
              - rails.volts(owner.scan().pads().seg().level(seg)));
    }
  }
}
