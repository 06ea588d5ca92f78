package lcdsim.output.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.ChipSpec;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.vcd.write.SaveFile;
import lcdsim.vcd.write.SaveFile.Style;
import lcdsim.vcd.write.Variable;

/** What GTKWave shows of a trace when it opens: the bus, the first findings, and a few pads. */
final class GtkwaveView {
  private static final int MARKED_FINDINGS = 8;
  private static final int PADS_OF_A_KIND = 2;

  /** How many of the offending intervals fit on each side of the first timing error. */
  private static final int INTERVALS_IN_VIEW = 12;

  private final Session session;
  private final TraceOptions options;
  private final Declarations declarations;
  private final TracedSpan window;

  GtkwaveView(Session session, TraceOptions options, Declarations declarations, TracedSpan window) {
    this.session = session;
    this.options = options;
    this.declarations = declarations;
    this.window = window;
  }

  String text(Path dump, Path levelNames, List<FoldedFinding> findings) {
    SaveFile file = new SaveFile(dump);
    file.setTranslation(levelNames);
    file.addHeading("Bus");
    for (Pin pin : session.setup().pins()) {
      add(file, pin.name(), pin == Pin.D ? Style.HEX : Style.BIT);
    }
    add(file, "instruction", Style.ASCII);
    add(file, "violation", Style.BIT);
    file.addHeading("Scan");
    add(file, "frame", Style.DECIMAL);
    add(file, "line", Style.DECIMAL);
    add(file, "FR", Style.BIT);
    file.addHeading("Pads");
    ChipSpec spec = session.setup().chip();
    addPads(file, spec.coms(), com -> ChipTrace.comName(spec, com));
    addPads(file, spec.segs(), seg -> "SEG" + seg);
    for (TraceOptions.Probe probe : options.probes()) {
      add(file, ProbeTrace.nameOf(spec, probe), Style.STEPS);
    }
    frame(file, findings);
    return file.text();
  }

  private void addPads(SaveFile file, int count, IntFunction<String> nameOf) {
    for (int pad = 0, shown = 0; pad < count && shown < PADS_OF_A_KIND; pad++) {
      String name = nameOf.apply(pad);
      if (declarations.find(name) != null) {
        shown++;
        if (!options.volts()) {
          add(file, name, Style.NAMED);
        }
        add(file, name, Style.STEPS);
      }
    }
  }

  /**
   * Opens on the first timing error if there is one, and else on the frames around the last
   * transfer.
   */
  private void frame(SaveFile file, List<FoldedFinding> findings) {
    long from = window.from();
    long to = window.end();
    double frameHz = session.frameHz();
    if (session.chip().isDriving()) {
      long frame = Math.round(1e12 / frameHz);
      long lastTransfer = Math.min(session.chip().lastTransferAt(), to - 5 * frame / 2);
      from = Math.max(from, lastTransfer - frame / 2);
      to = Math.min(to, from + 3 * frame);
    }
    int marked = 0;
    for (FoldedFinding finding : findings) {
      long time = finding.firstPs() - session.setup().origin();
      if (time >= window.from() && time <= window.end() && marked++ < MARKED_FINDINGS) {
        file.addMarker(window.fileTime(time), finding.rule());
        if (marked == 1 && finding.severity() == Severity.ERROR) {
          long reach =
              Math.max(Time.us(1), INTERVALS_IN_VIEW * finding.limitPs().orElse(Time.us(1)));
          from = Math.max(window.from(), time - reach);
          to = Math.min(window.end(), time + reach);
        }
      }
    }
    file.setView(window.fileTime(from), window.fileTime(to));
  }

  private void add(SaveFile file, String name, Style style) {
    Variable variable = declarations.find(name);
    if (variable != null) {
      file.add(variable, style);
    }
  }
}
