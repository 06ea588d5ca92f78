package lcdsim.output.trace;

import static lcdsim.output.trace.Declarations.set;
import static lcdsim.output.trace.Declarations.setReal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Simulation;
import lcdsim.vcd.write.RecordedChanges;
import lcdsim.vcd.write.Variable;
import lcdsim.vcd.write.VariableBank;
import org.jspecify.annotations.Nullable;

/** One chip's pads, scan position and rails. */
final class ChipTrace implements ScanWatcher {
  private static final int CODE_BITS = 3;

  private final Chip chip;
  private final Scan scan;
  private final TracedSpan window;
  private final boolean volts;
  private final @Nullable Variable temperature;
  private final @Nullable Variable fr;
  private final @Nullable Variable dclk;
  private final @Nullable Variable line;
  private final @Nullable Variable frame;
  private final @Nullable Variable sync;
  private final List<@Nullable Variable> outputs = new ArrayList<>();
  private final List<@Nullable Variable> rails = new ArrayList<>();
  private final VariableBank coms;
  private final VariableBank segs;
  private final PadCurves curves;
  private @Nullable FrameRepeater repeater;
  private boolean followsSlots;
  private @Nullable Rails shownRails;

  /** {@code firstSeg} is the number that a probe gives this chip's SEG0. */
  ChipTrace(
      Chip chip, int firstSeg, Declarations declarations, TracedSpan window, TraceOptions options) {
    this.chip = chip;
    this.window = window;
    volts = options.volts();
    scan = chip.scan();
    ChipSpec spec = chip.board().spec();
    temperature = declarations.real("temp");
    fr = declarations.wire("FR", 1);
    dclk = declarations.wire("DCLK", 1);
    line = declarations.integer("line");
    frame = declarations.integer("frame");
    sync = spec.takesSlave() ? declarations.wire("SYNC", 1) : null;
    followsSlots = fr != null || dclk != null || line != null || sync != null;
    for (String pin : spec.outputPins()) {
      outputs.add(declarations.wire(pin, 1));
    }
    for (String rail : scan.drive().levels().names()) {
      rails.add(declarations.real(rail));
    }
    coms = bank(declarations, spec.coms(), com -> comName(spec, com));
    segs = bank(declarations, spec.segs(), seg -> "SEG" + seg);
    curves = new PadCurves(chip, firstSeg, declarations, options);
    followsSlots |= !curves.isEmpty();
    scan.addWatcher(this);
    chip.onStateChange(this::stateChanged);
  }

  static String comName(ChipSpec spec, int com) {
    return spec.hasIconLine() && com == spec.coms() - 1 ? "COMS" : "COM" + com;
  }

  /** Only for a chip whose scan is all that the trace follows. */
  void repeatFrames(Simulation simulation, RecordedChanges recording) {
    repeater = new FrameRepeater(simulation, scan, window, recording);
  }

  void dump() {
    frameBegan();
    stateChanged();
    padsChanged();
  }

  @Override
  public boolean wants(long from, long to) {
    return followsSlots
        && window.overlaps(from, to)
        && (repeater == null || !repeater.writesFrame(to));
  }

  @Override
  public void frameBegan() {
    if (window.admits()) {
      set(frame, scan.frames());
    }
  }

  @Override
  public void padsChanged() {
    if (beginChanges()) {
      set(fr, scan.fr());
      set(dclk, scan.dclk());
      set(line, scan.line());
      set(sync, scan.slot() == 0);
      coms.update(scan.pads().com().planes());
      segs.update(scan.pads().seg().planes());
      curves.update();
      endChanges();
    }
  }

  @Override
  public void segsMovedTo(int level) {
    if (beginChanges()) {
      set(dclk, scan.dclk());
      segs.updateArrivals(scan.pads().seg().planes(), level);
      curves.update();
      endChanges();
    }
  }

  @Override
  public void halfSlotPassed() {
    if (beginChanges()) {
      set(dclk, false);
      endChanges();
    }
  }

  private boolean beginChanges() {
    return window.admits() && (repeater == null || repeater.beginChanges());
  }

  private void endChanges() {
    if (repeater != null) {
      repeater.endChanges();
    }
  }

  private void stateChanged() {
    if (!window.admits()) {
      return;
    }
    setReal(temperature, chip.board().temperature());
    for (int i = 0; i < outputs.size(); i++) {
      set(outputs.get(i), (chip.controller().outputs() >> i) & 1);
    }
    Rails now = chip.rails();
    if (shownRails == null || !shownRails.sameVoltsAs(now)) {
      shownRails = now;
      for (int level = 0; level < rails.size(); level++) {
        setReal(rails.get(level), now.volts(level));
        if (volts) {
          coms.encodeReal(level, now.volts(level));
          segs.encodeReal(level, now.volts(level));
        }
      }
      padsChanged();
    }
  }

  private VariableBank bank(Declarations declarations, int count, IntFunction<String> nameOf) {
    List<@Nullable Variable> pads = new ArrayList<>();
    for (int pad = 0; pad < count; pad++) {
      String name = nameOf.apply(pad);
      pads.add(volts ? declarations.real(name) : declarations.wire(name, CODE_BITS));
      followsSlots |= pads.get(pad) != null;
    }
    VariableBank bank = declarations.writer().bank(pads, rails.size());
    for (int level = 0; level < rails.size() && !volts; level++) {
      bank.encodeBits(level, level);
    }
    return bank;
  }
}
