package lcdsim.chip.st7565;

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
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.SixLevelDrive;
import lcdsim.chip.scan.SplitRailDrive;
import lcdsim.chip.st7565.Member.Feature;
import lcdsim.io.Units;

/** The family's booster, regulator and follower, and the rails that they make. */
final class Power {
  private static final double USUAL_GRADIENT = -0.0005;
  private static final double STEEP_GRADIENT = -0.0011;
  private static final int MAX_VOLUME = 63;
  private static final int MID_VOLUME = 32;

  /** The levels between VSS and V0, in the order of their codes. */
  private static final List<String> INNER_RAILS = List.of("V4", "V3", "V2", "V1");

  private static final String VOLTAGE_HINT =
      "Change the ratio (20h to 27h), EV (81h) or the bias (A2h or A3h).";

  private final Board board;
  private final Member member;
  private final Duty duty;
  private boolean booster;
  private boolean regulator;
  private boolean follower;
  private int boosterCode;
  private int biasCode;
  private int ratioCode;
  private int volume;
  private double gradient = USUAL_GRADIENT;

  Power(Board board, Member member, Duty duty, InstructionTable table) {
    this.board = board;
    this.member = member;
    this.duty = duty;
    table
        .add("Bias Select", "1010001b")
        .shows(f -> "1/" + duty.biasRatio(f.get('b')))
        .does(f -> biasCode = f.get('b'));
    table.add("Power Control", "00101brf").shows("VB={b} VR={r} VF={f}").does(this::setCircuits);
    table
        .add("Regulation Ratio", "00100rrr")
        .shows(f -> Units.trimmed(member.regulator.gains().get(f.get('r')), 3))
        .does(f -> ratioCode = f.get('r'));
    table
        .add("Set EV", "10000001")
        .parameters("~~eeeeee")
        .shows(f -> f.get('e') + ", " + Units.volts(member.regulator.volts(ratioCode, f.get('e'))))
        .does(f -> volume = f.get('e'));
    table
        .add("Set Booster", "11111000")
        .parameters(member.boosterFactors.size() > 2 ? "~~~~~~bb" : "~~~~~~~b")
        .shows(f -> describeBooster(f.get('b')))
        .does(f -> setBooster(f.get('b')));
  }

  void reset() {
    booster = false;
    regulator = false;
    follower = false;
    boosterCode = 0;
    biasCode = 0;
    resetVoltage();
  }

  /** The part of a reset that the software reset does too. */
  void resetVoltage() {
    ratioCode = 4;
    volume = MID_VOLUME;
  }

  /** As the UC1701's FAh sets it. */
  void setSteepGradient(boolean steep) {
    gradient = steep ? STEEP_GRADIENT : USUAL_GRADIENT;
  }

  int biasRatio() {
    return duty.biasRatio(biasCode);
  }

  Rails rails(boolean awake) {
    double regulated =
        member.regulator.volts(ratioCode, volume) * (1 + (board.temperature() - 25) * gradient);
    if (!member.has(Feature.SIX_LEVELS)) {
      return SplitRailDrive.rails(regulated, biasRatio()).allUpIf(awake && stagesOff().isEmpty());
    }
    double v0 = regulator ? regulated : board.supplied("V0", regulated);
    boolean hasV0 = board.supplies("V0") || (awake && regulator && hasVout());
    Rails divided = SixLevelDrive.rails(v0, biasRatio());
    double[] volts = {0, 0, 0, 0, 0, v0};
    boolean[] up = {true, false, false, false, false, hasV0};
    for (int level = 1; level <= INNER_RAILS.size(); level++) {
      String name = INNER_RAILS.get(level - 1);
      volts[level] = follower ? divided.volts(level) : board.supplied(name, divided.volts(level));
      up[level] = board.supplies(name) || (awake && follower && hasV0);
    }
    return new Rails(v0, volts).upIf(up);
  }

  Optional<Controller.Blank> blank() {
    List<String> off = stagesOff();
    if (off.isEmpty()) {
      return Optional.empty();
    }
    return Controller.blankBecause(
        off.size() == 3
            ? "the power circuits are off"
            : "the " + String.join(" and the ", off) + (off.size() == 1 ? " is off" : " are off"),
        member.has(Feature.EXTERNAL_CLOCK_AND_RAILS)
            ? "Send Power Control, 2Fh, or state what the board supplies, as with --rail VOUT=12."
            : "Send Power Control, 2Fh.");
  }

  void audit(Audit audit, Rails rails) {
    int topLevel = member.has(Feature.SIX_LEVELS) ? 5 : 4;
    audit.rail(
        member.regulator.railName(), rails.volts(topLevel), member.regulator.range(), VOLTAGE_HINT);
    if (member.has(Feature.EXTERNAL_CLOCK_AND_RAILS)) {
      auditExternalRails(audit, rails);
    }
    if (booster && regulator) {
      audit.booster(
          rails.vop(),
          member.boosterFactors.getOrDefault(boosterCode, 0) * board.analogVdd(),
          "Raise the booster (F8h), or lower the ratio (20h to 27h) or EV (81h).");
    }
    // Drivers turn the power on before they set the ratio, so the SEG level is judged only once the
    // glass is driven.
    if (audit.isShown()) {
      auditSegLevel(audit, rails.vop() / biasRatio());
    }
  }

  /** Takes the ratio that leaves EV nearest to its middle, as the datasheets recommend. */
  Suggestion suggestVop(double wanted) {
    Member.Regulator formula = member.regulator;
    int ratio = Suggestion.nearestCode(wanted, 0, 7, code -> formula.volts(code, MID_VOLUME));
    int steps = Suggestion.nearestCode(wanted, 0, MAX_VOLUME, code -> formula.volts(ratio, code));
    return Suggestion.of(
        "Regulation Ratio and Set EV", formula.volts(ratio, steps), 0x20 | ratio, 0x81, steps);
  }

  Suggestion suggestBias(int ratio) {
    int code = Suggestion.nearestCode(ratio, 0, 1, duty::biasRatio);
    return Suggestion.of("Bias Select", duty.biasRatio(code), 0xA2 | code);
  }

  private void auditSegLevel(Audit audit, double biasStep) {
    double supply = board.analogVdd();
    String hint = VOLTAGE_HINT + board.analogVddRemark();
    switch (member) {
      case ST7565R -> {} // Its datasheet limits V0 only.
      case ST7567 -> audit.rail("VG", 2 * biasStep, Audit.Range.toWork(1.24, supply), hint);
      case ST7567S -> audit.rail("VG", 2 * biasStep, Audit.Range.toWork(1.6, supply - 0.2), hint);
      case UC1701 -> audit.rail("VD", biasStep, Audit.Range.toWork(0.8, 1.32), VOLTAGE_HINT);
    }
  }

  private void auditExternalRails(Audit audit, Rails rails) {
    audit.oneSource("VOUT", "the booster", booster);
    audit.oneSource("V0", "the regulator", regulator);
    for (String name : INNER_RAILS) {
      audit.oneSource(name, "the follower", follower);
    }
    if (board.supplies("VOUT")) {
      audit.rail("VOUT", 0, new Audit.Range(6, 13.5, 13.5), "");
      if (audit.isShown() && regulator && board.supplied("VOUT", 0) < rails.vop()) {
        audit.report(
            Rule.VOLTAGE_RANGE,
            "VOUT",
            "VOUT is "
                + Units.volts(board.supplied("VOUT", 0))
                + ", so V0 cannot reach "
                + Units.volts(rails.vop()),
            "Raise the board's VOUT, or lower the ratio (20h to 27h) or EV (81h).");
      }
    }
  }

  /** The circuits that a picture needs and that are off, unless the board does their work. */
  private List<String> stagesOff() {
    List<String> off = new ArrayList<>();
    if (!hasVout() && !board.supplies("V0")) {
      off.add("booster");
    }
    if (!regulator && !board.supplies("V0")) {
      off.add("regulator");
    }
    if (!follower && !suppliesInnerRails()) {
      off.add("follower");
    }
    return off;
  }

  private boolean suppliesInnerRails() {
    for (String name : INNER_RAILS) {
      if (!board.supplies(name)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasVout() {
    return booster || board.supplies("VOUT");
  }

  private void setCircuits(Fields f) {
    booster = f.isSet('b');
    regulator = f.isSet('r');
    follower = f.isSet('f');
  }

  private String describeBooster(int code) {
    Integer factor = member.boosterFactors.get(code);
    return factor == null ? "reserved" : "x" + factor;
  }

  private void setBooster(int code) {
    if (member.boosterFactors.containsKey(code)) {
      boosterCode = code;
    } else {
      board.reportIgnored("Set Booster", Units.hex(code) + " is reserved", Units.hex(boosterCode));
    }
  }
}
