package lcdsim.chip.st7591;

import static lcdsim.kernel.Time.ms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.chip.Suggestion;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.PowerStages;
import lcdsim.chip.power.PromControl;
import lcdsim.chip.power.Rails;
import lcdsim.chip.power.StagedPower;
import lcdsim.io.Units;

/** The ST7591's power stages, Vop, bias and PROM, and the rails that they set. */
final class Power implements StagedPower {
  private static final int VN = 8;
  private static final int VB = 4;
  private static final int VR = 2;
  private static final int VF = 1;
  private static final int MIN_VOP = 0x40;
  private static final int MAX_VOP = 0xDF;
  private static final double MAX_V3 = 9;
  private static final double MAX_SPAN = 18;
  private static final int[] BIAS_RATIOS = {3, 3, 4, 5, 6, 7};

  private static final PromControl.Flow PROM =
      new PromControl.Flow(
          "PROM",
          3,
          ms(120),
          true,
          true,
          new PromControl.Waits(ms(10), ms(10)),
          new PromControl.Waits(ms(10), ms(50)));

  private final Board board;
  private final PowerStages stages;
  private final PromControl prom;
  private int vop;

  private int bias;
  private int booster;
  private boolean discharging;

  Power(Board board, InstructionTable table) {
    this.board = board;
    stages = new PowerStages(board);
    prom = new PromControl(board, PROM);

    table.onPages(St7591.BASIC);
    table
        .add("Power Control", "1001nbrf")
        .shows("VN={n} VB={b} VR={r} VF={f}")
        .does(this::setStages);
    table
        .add("Bias Select", "01010bbb")
        .range('b', 0, BIAS_RATIOS.length - 1, () -> bias)
        .shows("{b:1/3|1/3|1/4|1/5|1/6|1/7}")
        .does(f -> bias = f.get('b'));
    table
        .add("Set Booster", "011001bb")
        .range('b', 0, 2, () -> booster)
        .shows("{b:x4|x6|x8}")
        .does(f -> booster = f.get('b'));
    table
        .add("Set Vop", "10000001")
        .parameters("vvvvvvvv")
        .shows(f -> Units.volts(volts(f.get('v'))))
        .does(this::setVop);
    table
        .add("Discharge ON/OFF", "0011011d")
        .shows("{d:off|on}")
        .does(f -> discharging = f.isSet('d'));

    table.onProgrammingPage(St7591.PROM);
    prom.declare(table, "EPCTIN", "EPCTOUT", "EPMWR", "EPMRD", "PROM Writing Setup", "AutoLoadSet");
    table.add("Vop Up", "11011110").does(f -> prom.stepOffset(1));
    table.add("Vop Down", "11011111").does(f -> prom.stepOffset(-1));
  }

  void reset() {
    stages.reset();
    prom.reset();
    bias = 0;
    booster = 0;
    discharging = false;
    resetContrast();
  }

  void resetContrast() {
    vop = 0;
  }

  /** VN, VB, VF and Disv. */
  int statusNibble() {
    return (stages.flags() & (VN | VB)) | (stages.has(VF) ? 2 : 0) | (discharging ? 1 : 0);
  }

  @Override
  public void stateChanged(PowerStages.Clocking clocking) {
    stages.setClocking(clocking);
    boolean builtIn = stages.flags() != 0 && clocking != PowerStages.Clocking.STANDBY;
    board.forbid(
        discharging && (builtIn || board.suppliesAnyRail()),
        "discharge",
        "the rails are discharged while their power is on",
        "Turn the power stages (90h) and external supplies off first.");
  }

  @Override
  public void displayTurnsOn() {
    stages.displayTurnsOn(flow());
  }

  Rails rails(boolean clocked, double addedVolts) {
    double built = volts(vop) + 0.04 * prom.offset() + addedVolts;
    double v3 = stages.has(VB) ? built : board.supplied("V3", built);
    double v1 = v3 / BIAS_RATIOS[bias];
    double ownV1 = stages.has(VF) ? v1 : board.supplied("V1", v1);
    boolean hasV3 = isUp("V3", clocked && stages.has(VB));
    boolean builds = clocked && hasV3;
    return new Rails(
            v3,
            stages.has(VR) ? -v3 : board.supplied("MV3", -v3),
            stages.has(VF) ? -v1 : board.supplied("MV1", -ownV1),
            0,
            ownV1,
            v3)
        .upIf(
            isUp("MV3", builds && stages.has(VN | VR)),
            isUp("MV1", builds && stages.has(VN | VF)),
            true,
            isUp("V1", builds && stages.has(VF)),
            hasV3)
        .allUpIf(!discharging);
  }

  @Override
  public Optional<Controller.Blank> blank() {
    if (discharging) {
      return Controller.blankBecause("the rails are being discharged", "Send 36h.");
    }
    return stages.firstMissing(flow(), "Turn the stages on with 98h, 9Ch, 9Eh and 9Fh.");
  }

  void audit(Audit audit, Rails rails) {
    double supply = board.analogVdd();
    double span = board.supplied("V3", rails.volts(4)) - board.supplied("MV3", rails.volts(0));
    Audit.Range outer = Audit.Range.toWork(supply - 0.3, MAX_V3);
    audit.rail("V3", rails.volts(4), outer, "Change Vop (81h).");
    audit.rail(
        "V3 - MV3",
        span,
        new Audit.Range(0, MAX_SPAN, MAX_SPAN),
        "Lower Vop (81h), or the board's supply.");
    Audit.Range inner = new Audit.Range(1, 2.4, supply + 0.3);
    String hint = "Change Vop (81h) or the bias (50h to 55h).";
    audit.rail("V1", rails.volts(3), inner, hint);
    // A built-in negative rail mirrors the positive one checked above, so only external ones need a
    // check.
    if (board.supplies("MV3")) {
      audit.rail("MV3", rails.volts(0), outer, hint);
    }
    if (board.supplies("MV1")) {
      audit.rail("MV1", rails.volts(1), inner, hint);
    }
    audit.oneSource("V3", "VB", stages.has(VB));
    audit.oneSource("MV3", "VR", stages.has(VR));
    // With an external V1 alone, the datasheet keeps VF on to make MV1.
    audit.oneSource("MV1", "VF", stages.has(VF));
    if (stages.has(VB)) {
      audit.booster(rails.vop(), 2 * supply * (2 + booster), "Raise the booster level.");
    }
  }

  int biasRatio() {
    return BIAS_RATIOS[bias];
  }

  Suggestion suggestVop(double wanted) {
    double trim = 0.04 * prom.offset();
    int code = Suggestion.nearestCode(wanted, MIN_VOP, MAX_VOP, each -> volts(each) + trim);
    return Suggestion.of("Set Vop", volts(code) + trim, 0x81, code);
  }

  Suggestion suggestBias(int ratio) {
    int code = Suggestion.nearestCode(ratio, 0, BIAS_RATIOS.length - 1, each -> BIAS_RATIOS[each]);
    return Suggestion.of("Bias Select", BIAS_RATIOS[code], 0x50 | code);
  }

  private boolean isUp(String rail, boolean builtIn) {
    return builtIn || board.supplies(rail);
  }

  /**
   * The power-up flow for the rails that the board does not supply. A slave's rails are its
   * master's.
   */
  private List<PowerStages.Stage> flow() {
    List<PowerStages.Stage> flow = new ArrayList<>();
    if (board.isHigh("MS")) {
      flow.add(new PowerStages.Stage("VN", VN, ms(20)));
      if (!board.supplies("V3")) {
        flow.add(new PowerStages.Stage("VB", VB, ms(50)));
      }
      if (!board.supplies("MV3")) {
        // With an external V3 the datasheet turns VR and VF on together.
        flow.add(new PowerStages.Stage("VR", VR, board.supplies("V3") ? 0 : ms(20)));
      }
      if (!board.supplies("V1") || !board.supplies("MV1")) {
        flow.add(new PowerStages.Stage("VF", VF, ms(40)));
      }
    }
    return flow;
  }

  private static double volts(int code) {
    return 2.64 + 0.04 * (Math.max(MIN_VOP, Math.min(0xF8, code)) - MIN_VOP);
  }

  private void setStages(Fields f) {
    stages.set(f.get('n') * VN + f.get('b') * VB + f.get('r') * VR + f.get('f') * VF, flow());
  }

  private void setVop(Fields f) {
    vop = f.get('v');
    if (vop < MIN_VOP || vop > MAX_VOP) {
      board.report(
          Rule.OUT_OF_RANGE,
          "vop",
          "Set Vop: "
              + Units.hex(vop)
              + " is outside 40h to DFh; the model assumes that it took effect as "
              + Units.volts(volts(vop)),
          "Keep the value within the datasheet's range.");
    }
  }
}
