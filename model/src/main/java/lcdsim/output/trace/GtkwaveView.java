package lcdsim.output.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.ChipSpec;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.vcd.write.SaveFile;
import lcdsim.vcd.write.SaveFile.Style;
import lcdsim.vcd.write.Variable;

/** What GTKWave shows of a trace when it opens: the bus, the first findings, and a few pads. */
final class GtkwaveView {
  private static final int MARKED_FINDINGS = 8;
  private static final int PADS_OF_A_KIND = 2;

  /** The rows of the curve with the widest range. */
  private static final int MIN_CURVE_ROWS = 4;

  private static final int MAX_CURVE_ROWS = 16;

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
    add(file, InstructionTrace.WORD, Style.HEX);
    boolean hasValues = declarations.find(InstructionTrace.DECODED) != null;
    add(file, hasValues ? InstructionTrace.DECODED : InstructionTrace.NAME, Style.ASCII);
    add(file, "violation", Style.BIT);
    file.addHeading("Scan");
    add(file, "frame", Style.DECIMAL);
    add(file, "line", Style.DECIMAL);
    add(file, "FR", Style.BIT);
    if (!options.volts()) {
      file.addHeading("Pads");
      for (String pad : shownPads()) {
        add(file, pad, Style.NAMED);
      }
    }
    addCurves(file, declarations.curves());
    frame(file, findings);
    return file.text();
  }

  /** Those of the probes, or else the first that are traced. */
  private Set<String> shownPads() {
    ChipSpec spec = session.setup().chip();
    Set<String> pads = new LinkedHashSet<>();
    for (TraceOptions.Probe probe : options.probes()) {
      pads.add(ChipTrace.comName(spec, probe.com()));
      pads.add((probe.seg() < spec.segs() ? "SEG" : "slave.SEG") + probe.seg() % spec.segs());
    }
    if (pads.isEmpty()) {
      pads.addAll(firstTraced(spec.coms(), com -> ChipTrace.comName(spec, com)));
      pads.addAll(firstTraced(spec.segs(), seg -> "SEG" + seg));
    }
    return pads;
  }

  private List<String> firstTraced(int count, IntFunction<String> nameOf) {
    List<String> names = new ArrayList<>();
    for (int pad = 0; pad < count && names.size() < PADS_OF_A_KIND; pad++) {
      if (declarations.find(nameOf.apply(pad)) != null) {
        names.add(nameOf.apply(pad));
      }
    }
    return names;
  }

  /** GTKWave stretches each curve to its rows, so rows in step with the range give one scale. */
  private static void addCurves(SaveFile file, List<Curve> curves) {
    double widest = 0;
    double narrowest = Double.POSITIVE_INFINITY;
    for (Curve curve : curves) {
      widest = Math.max(widest, curve.span());
      narrowest = curve.span() > 0 ? Math.min(narrowest, curve.span()) : narrowest;
    }
    // Rounding to whole rows would distort the narrowest curve most, so it sets the scale.
    double voltsPerRow =
        widest == 0
            ? 1
            : Math.max(
                widest / MAX_CURVE_ROWS,
                narrowest / Math.ceil(MIN_CURVE_ROWS * narrowest / widest));
    if (!curves.isEmpty()) {
      file.addHeading("Volts, " + Units.fixed(voltsPerRow, 1) + " V a row");
    }
    // The low ones first, so that the window's lower edge cuts off least.
    for (Curve curve : curves.stream().sorted(Comparator.comparingDouble(Curve::span)).toList()) {
      file.addCurve(curve.variable(), (int) Math.round(curve.span() / voltsPerRow));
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
