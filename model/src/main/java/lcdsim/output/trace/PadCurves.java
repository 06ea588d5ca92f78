package lcdsim.output.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.scan.Pads;
import lcdsim.vcd.write.Variable;

/** The voltages of a few pads of one chip: those of the probes, or else the first COM and SEG. */
final class PadCurves {
  private record Pad(boolean isCom, int number, Curve curve) {}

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
      double volts =
          chip.rails().volts((pad.isCom() ? pads.com() : pads.seg()).level(pad.number()));
      if (padsAreVolts) {
        pad.curve().cover(volts);
      } else {
        pad.curve().set(volts);
      }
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
