package lcdsim.output.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.PadRow;
import lcdsim.chip.scan.Pads;
import lcdsim.vcd.write.Variable;
import org.jspecify.annotations.Nullable;

/** The voltages of a few pads of one chip: those of the probes, or else the first COM and SEG. */
final class PadCurves {
  private static final class Pad {
    final boolean isCom;
    final int number;
    final Curve curve;

    // What the curve shows now.
    int level;
    @Nullable Rails rails;

    Pad(boolean isCom, int number, Curve curve) {
      this.isCom = isCom;
      this.number = number;
      this.curve = curve;
    }
  }

  private final Chip chip;
  private final boolean padsAreVolts;
  private final List<Pad> drawn = new ArrayList<>();

  /** The chip's pads have been declared. A probe gives its SEG0 the number {@code firstSeg}. */
  PadCurves(Chip chip, int firstSeg, Declarations declarations, TraceOptions options) {
    this.chip = chip;
    padsAreVolts = options.volts();
    ChipSpec spec = chip.board().spec();
    IntFunction<String> comName = com -> ChipTrace.comName(spec, com);
    IntFunction<String> segName = seg -> "SEG" + seg;
    Set<Integer> coms = new TreeSet<>();
    Set<Integer> segs = new TreeSet<>();
    for (TraceOptions.Probe probe : options.probes()) {
      if (firstSeg == 0) {
        coms.add(probe.com());
      }
      if (probe.seg() >= firstSeg && probe.seg() < firstSeg + spec.segs()) {
        segs.add(probe.seg() - firstSeg);
      }
    }
    if (options.probes().isEmpty() && firstSeg == 0) {
      coms.add(firstTraced(declarations, spec.coms(), comName));
      segs.add(firstTraced(declarations, spec.segs(), segName));
    }
    coms.forEach(com -> declare(declarations, true, com, comName.apply(com)));
    segs.forEach(seg -> declare(declarations, false, seg, segName.apply(seg)));
  }

  boolean isEmpty() {
    return drawn.isEmpty();
  }

  void update() {
    Pads pads = chip.scan().pads();
    for (int i = 0; i < drawn.size(); i++) {
      Pad pad = drawn.get(i);
      PadRow row = pad.isCom ? pads.com() : pads.seg();
      long atShownLevel = row.planes()[pad.level * row.words() + pad.number / Long.SIZE];
      if ((atShownLevel & (1L << pad.number)) == 0 || pad.rails != chip.rails()) {
        show(pad, row.level(pad.number), chip.rails());
      }
    }
  }

  private void show(Pad pad, int level, Rails rails) {
    pad.level = level;
    pad.rails = rails;
    if (padsAreVolts) {
      pad.curve.cover(rails.volts(level));
    } else {
      pad.curve.set(rails.volts(level));
    }
  }

  private void declare(Declarations declarations, boolean isCom, int number, String name) {
    Variable variable =
        padsAreVolts ? declarations.findInScope(name) : declarations.real("volts_" + name);
    if (variable != null) {
      drawn.add(new Pad(isCom, number, declarations.curve(variable)));
    }
  }

  private static int firstTraced(Declarations declarations, int count, IntFunction<String> nameOf) {
    for (int pad = 0; pad < count; pad++) {
      if (declarations.findInScope(nameOf.apply(pad)) != null) {
        return pad;
      }
    }
    return 0;
  }
}
