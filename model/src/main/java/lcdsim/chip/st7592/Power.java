package lcdsim.chip.st7592;

import static lcdsim.kernel.Time.ms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.check.Rule;
import lcdsim.check.timing.TimingChecker;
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

/** The ST7592's power stages, Vop, bias and PROM, and the rails that they set. */
final class Power implements StagedPower {
  // Power Control's flags.
  private static final int VAD = 0x20;
  private static final int V3 = 0x10;
  private static final int VPF = 0x08;
  private static final int VMV3 = 0x04;
  private static final int VNAD = 0x02;
  private static final int VNF = 0x01;

  // Power Discharge's flags.
  private static final int DV3 = 8;
  private static final int DVPF = 4;
  private static final int DVNF = 2;
  private static final int DVMV3 = 1;

  private static final int MAX_VOLUME = 0x145;
  private static final long WAKE_UP = ms(50);
  private static final long DISCHARGE = ms(30);

  /** AVDD from the built-in booster, as the datasheet's table of usable voltages implies. */
  private static final double AVDD = 5.0;

  /** The absolute maximum of AVDD, V2 and V1. */
  private static final double MAX_INNER = 6;

  private static final PromControl.Waits WAITS = new PromControl.Waits(ms(50), ms(50));
  private static final PromControl.Flow PROM =
      new PromControl.Flow("PROM", 3, ms(50), false, true, WAITS, WAITS);

  private final Board board;
  private final PowerStages stages;
  private final PromControl prom;
  private int volume;

  private int bias;
  private int discharge;
  private long dischargeBeganAt;
  private long wokeAt;

  Power(Board board, InstructionTable table) {
    this.board = board;
    stages = new PowerStages(board);
    prom = new PromControl(board, PROM);

    table.add("Booster Level", "00101011").parameters("------00");
    table
        .add("BIAS", "10100010")
        .parameters("~~~~bbbb")
        .range('b', 0, 10, () -> bias)
        .shows(f -> "1/" + (6 + f.get('b')))
        .does(f -> bias = f.get('b'));
    table
        .add("Electronic Volume", "10000001")
        .parameters("vvvvvvvv", "~~~~~~~h")
        .shows(f -> Units.volts(2 * volts(volumeOf(f))))
        .does(this::setVolume);
    table
        .add("Power Discharge", "11101010")
        .parameters("----dddd")
        .shows("flags {d}")
        .does(this::setDischarge);

    table.onProgrammingPage(St7592.PROM);
    table.add("Vop Increase", "11010110").does(f -> prom.stepOffset(1));
    table.add("Vop Decrease", "11010111").does(f -> prom.stepOffset(-1));
    table
        .add("Vop Offset", "11010011")
        .parameters("oooooooo")
        .shows(f -> (byte) f.get('o') + " steps")
        .does(f -> setOffset(f.get('o')));
    prom.declare(
        table,
        "PROM WR/RD Control",
        "PROM Control Out",
        "PROM Write",
        "PROM Read",
        "PROM Program Mode",
        "PROM Auto Read Control");
    table.add("PROM Byte Mode", "00110100").parameters("--------").does(f -> prom.requireIdle());
  }

  void reset() {
    stages.reset();
    prom.reset();
    volume = 0;
    bias = 0;
    discharge = 0;
    wokeAt = TimingChecker.NEVER;
  }

  int flags() {
    return stages.flags();
  }

  void setFlags(int flags) {
    stages.set(flags, flow());
  }

  boolean isDischarging() {
    return discharge != 0;
  }

  int offsetByte() {
    return prom.offset() & 0xFF;
  }

  @Override
  public void stateChanged(PowerStages.Clocking clocking) {
    stages.setClocking(clocking);
    board.forbid(
        stages.flags() != 0 && clocking == PowerStages.Clocking.STOPPED,
        PowerStages.NO_CLOCK,
        "the power circuits are on while no clock runs",
        "Start the oscillator (ABh) or the external clock before them, and stop it after them.");
    int running = clocking == PowerStages.Clocking.STANDBY ? 0 : stages.flags();
    int powered =
        ((running & V3) != 0 || board.supplies("V3") ? DV3 : 0)
            | ((running & VPF) != 0 || board.supplies("V1") || board.supplies("V2") ? DVPF : 0)
            | ((running & (VNF | VNAD)) != 0 ? DVNF : 0)
            | ((running & VMV3) != 0 ? DVMV3 : 0);
    board.forbid(
        (discharge & powered) != 0,
        "discharge",
        "a rail is discharged while its power is on",
        "Turn its stage (25h) or its external supply off first.");
  }

  void standbyEnds() {
    wokeAt = board.now();
  }

  @Override
  public void displayTurnsOn() {
    stages.displayTurnsOn(flow());
    requireWait(wokeAt, WAKE_UP, "Display ON came", "leaving standby");
  }

  Rails rails(boolean clocked, double addedVolts) {
    double built = volts((volume + prom.offset()) & 0x1FF) + addedVolts;
    double v3 = stages.has(V3) ? built : board.supplied("V3", built);
    double step = 2 * v3 / (6 + bias);
    double v1 = stages.has(VPF) ? step : board.supplied("V1", step);
    double v2 = stages.has(VPF) ? 2 * step : board.supplied("V2", 2 * step);
    boolean builds = clocked && (stages.has(VAD) || hasExternalAvdd());
    boolean hasV3 = keeps(DV3) && (board.supplies("V3") || (builds && stages.has(V3)));
    boolean followers = builds && hasV3 && stages.has(VPF);
    boolean hasV1 = keeps(DVPF) && (followers || board.supplies("V1"));
    boolean hasV2 = keeps(DVPF) && (followers || board.supplies("V2"));
    boolean negative = clocked && keeps(DVNF) && stages.has(VNAD | VNF);
    boolean hasMv3 = (builds || (clocked && hasV3)) && keeps(DVMV3) && stages.has(VNAD | VMV3);
    return new Rails(2 * v3, -v3, -v2, -v1, 0, v1, v2, v3)
        .upIf(hasMv3, negative && hasV2, negative && hasV1, true, hasV1, hasV2, hasV3);
  }

  @Override
  public Optional<Controller.Blank> blank() {
    if (isDischarging()) {
      return Controller.blankBecause("the rails are being discharged", "Send EAh 00h.");
    }
    return stages.firstMissing(flow(), "Turn the stages on with 25h: 20h, 26h, 36h, 3Eh, 3Fh.");
  }

  void audit(Audit audit, Rails rails) {
    int code = volume + prom.offset();
    if (audit.isShown()
        && stages.has(V3)
        && volume <= MAX_VOLUME
        && (code < 0 || code > MAX_VOLUME)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "sum",
          "the volume "
              + Units.hex(volume)
              + " with the Vop offset "
              + prom.offset()
              + " is outside 000h to 145h; the model assumes "
              + Units.volts(rails.vop()),
          code < 0 ? "The sum wraps to the highest Vop. Raise the volume." : "Lower the volume.");
    }
    // The reference code powers up at volume 0, which a negative offset takes below the range.
    boolean judged = audit.isShown() || code >= 0;
    double avdd = avdd();
    boolean avddIsAssumed = !board.supplies("AVDD") && stages.has(VAD);
    String hint = "Change the electronic volume (81h) or the bias (A2h).";
    audit.rail("AVDD", avdd, new Audit.Range(0, MAX_INNER, MAX_INNER), "Lower the supply.");
    audit.rail(
        "V3",
        judged ? rails.volts(6) : 0,
        new Audit.Range(6, 12.5, 13.75),
        "Change the electronic volume (81h) or the temperature slopes.");
    audit.rail(
        "V2",
        judged ? rails.volts(5) : 0,
        new Audit.Range(2, avdd - 0.7, MAX_INNER),
        hint
            + (avddIsAssumed
                ? " The built-in AVDD is taken as "
                    + Units.volts(avdd)
                    + ", which the table of usable voltages implies."
                : ""));
    if (board.supplies("V1")) {
      double v2 = board.supplied("V2", rails.volts(5));
      audit.rail("V1", 0, new Audit.Range(1, audit.isShown() ? v2 : MAX_INNER, MAX_INNER), hint);
    }
    audit.oneSource("V3", "its regulator", stages.has(V3));
    audit.oneSource("V2", "VPF", stages.has(VPF));
    audit.oneSource("V1", "VPF", stages.has(VPF));
  }

  /** Without its booster, AVDD is wired to the analog supply. */
  private double avdd() {
    double own =
        stages.has(VAD) || !hasExternalAvdd()
            ? Math.max(AVDD, board.analogVdd())
            : board.analogVdd();
    return board.supplied("AVDD", own);
  }

  int biasRatio() {
    return 6 + bias;
  }

  Suggestion suggestVop(double wanted) {
    int trim = prom.offset();
    int code =
        Suggestion.nearestCode(
            wanted, Math.max(0, -trim), MAX_VOLUME, each -> 2 * volts(each + trim));
    return Suggestion.of("Electronic Volume", 2 * volts(code + trim), 0x81, code & 0xFF, code >> 8);
  }

  Suggestion suggestBias(int ratio) {
    int code = Suggestion.nearestCode(ratio, 0, 10, each -> 6 + each);
    return Suggestion.of("BIAS", 6 + code, 0xA2, code);
  }

  private boolean keeps(int dischargeFlag) {
    return (discharge & dischargeFlag) == 0;
  }

  private boolean hasExternalAvdd() {
    return board.supplies("AVDD") || board.analogVdd() >= 4.5;
  }

  /** The datasheet's flow for the rails that the board does not supply. */
  private List<PowerStages.Stage> flow() {
    List<PowerStages.Stage> flow = new ArrayList<>();
    boolean ownFollowers = !board.supplies("V1") || !board.supplies("V2");
    if (!hasExternalAvdd()) {
      flow.add(new PowerStages.Stage("VAD", VAD, ms(20)));
    }
    if (!board.supplies("V3")) {
      flow.add(new PowerStages.Stage("VMV3 and VNAD", VMV3 | VNAD, ms(80)));
      flow.add(new PowerStages.Stage("V3", V3, ms(40)));
    } else {
      flow.add(new PowerStages.Stage("V3", 0, ms(50)));
    }
    if (ownFollowers) {
      flow.add(new PowerStages.Stage("VPF", VPF, ms(20)));
    }
    if (board.supplies("V3")) {
      flow.add(new PowerStages.Stage("VMV3 and VNAD", VMV3 | VNAD, ms(40)));
    }
    flow.add(new PowerStages.Stage("VNF", VNF, ms(20)));
    return flow;
  }

  private static double volts(int code) {
    return 6 + 0.02 * Math.min(MAX_VOLUME, code);
  }

  private static int volumeOf(Fields f) {
    return (f.get('h') << 8) | f.get('v');
  }

  private void setVolume(Fields f) {
    volume = volumeOf(f);
    if (volume > MAX_VOLUME) {
      board.report(
          Rule.OUT_OF_RANGE,
          "volume",
          "Electronic Volume: "
              + Units.hex(volume)
              + " is over 145h; the model assumes that it took effect as 25.00 V",
          "Keep the value within the datasheet's range.");
    }
  }

  private void setOffset(int value) {
    prom.requireIdle();
    prom.setOffset(value);
  }

  private void setDischarge(Fields f) {
    if (discharge == 0) {
      dischargeBeganAt = board.now();
    } else if (!f.isSet('d')) {
      requireWait(dischargeBeganAt, DISCHARGE, "the discharge ended", "it began");
    }
    discharge = f.get('d');
  }

  private void requireWait(long since, long wait, String what, String after) {
    long elapsed = board.now() - since;
    if (elapsed < wait) {
      board.report(
          Rule.SEQUENCE_WAIT,
          what,
          what + " " + Units.time(elapsed) + " after " + after,
          "Wait " + Units.time(wait) + " there.");
    }
  }
}
