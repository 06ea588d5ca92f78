package lcdsim.chip.st7586s;

import static lcdsim.kernel.Time.ms;

import java.util.function.BooleanSupplier;
import lcdsim.check.OtherRevision;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Suggestion;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.PromControl;
import lcdsim.chip.power.Rails;
import lcdsim.chip.power.VopCurve;
import lcdsim.chip.scan.SplitRailDrive;
import lcdsim.io.Units;

/** The ST7586S's instructions for Vop, bias, booster and OTP, and the rails that they set. */
final class Power {
  private static final PromControl.Flow OTP =
      new PromControl.Flow(
          "OTP",
          1,
          0,
          true,
          true,
          new PromControl.Waits(ms(10), ms(20)),
          new PromControl.Waits(ms(100), ms(100)));

  private static final int ENABLE_KEY = 0x1D;

  private final Board board;
  private final Revision revision;
  private final BooleanSupplier displayOn;
  private final PromControl otp;
  private final VopCurve curve = new VopCurve();
  private int vop;

  private int steps;
  private int bias;
  private int booster;
  private boolean enabled;
  private boolean analogControlCame;
  private boolean otpSelected;

  Power(Board board, Revision revision, InstructionTable table, BooleanSupplier displayOn) {
    this.displayOn = displayOn;
    this.board = board;
    this.revision = revision;
    otp = new PromControl(board, OTP);

    table
        .add("Set Vop", "11000000")
        .parameters("vvvvvvvv", "~~~~~~~h")
        .shows(f -> Units.volts(volts(vopOf(f))))
        .does(f -> vop = vopOf(f));
    table.add("Vop Increase", "11000001").does(f -> steps++);
    table.add("Vop Decrease", "11000010").does(f -> steps--);
    table
        .add("BIAS System", "11000011")
        .parameters("~~~~~bbb")
        .range('b', 0, 5, () -> bias)
        .shows("{b:1/14|1/13|1/12|1/11|1/10|1/9}")
        .does(f -> bias = f.get('b'));
    table
        .add("Booster Level", "11000100")
        .parameters("~~~~~bbb")
        .shows("x{b:1|2|3|4|5|6|7|8}")
        .does(f -> booster = f.get('b') + 1);
    if (revision.hasVopOffset()) {
      table
          .add("Vop Offset", "11000111")
          .parameters("0ooooooo")
          .shows(f -> offsetOf(f) + " steps")
          .does(f -> otp.setOffset(offsetOf(f)));
    } else {
      table.explainUnlisted(
          0xC7,
          "Add the offset to Set Vop, C0h. "
              + OtherRevision.hint(Revision.V1_1A.name(), "lists it as Vop Offset"));
    }
    table
        .add("Analog Control", "11010000")
        .parameters("aaaaaaaa")
        .shows(f -> f.get('a') == ENABLE_KEY ? "on" : "off")
        .does(this::controlAnalog);
    table.add("Auto Read Control", "11010111").parameters("100x1111").shows("{x:on|off}");
    table
        .add("OTP WR/RD Control", "11100000")
        .programsMemory()
        .parameters("00w00000")
        .shows("{w:read|write}")
        .does(f -> otp.open(f.isSet('w')));
    table.add("OTP Control Out", "11100001").does(f -> otp.close());
    table.add("OTP Write", "11100010").programsMemory().does(f -> program());
    table.add("OTP Read", "11100011").does(f -> otp.load());
    table
        .add("OTP Selection Control", "11100100")
        .programsMemory()
        .parameters("0c011001")
        .shows("{c:off|on}")
        .does(f -> otpSelected = f.isSet('c'));
    table
        .add("OTP Programming Setting", "11100101")
        .programsMemory()
        .parameters("00001111")
        .does(f -> otp.noteWriteSetUp());
    table
        .add("Temperature Gradient Compensation", "11110100")
        .parameters(8, "mmmmmmmm")
        .does(curve::setSlopes);
  }

  void reset() {
    vop = 0x142;
    otp.reset();
    steps = 0;
    bias = 4;
    booster = 8;
    enabled = true;
    analogControlCame = false;
    otpSelected = false;

    curve.reset();
    for (int pair = 0; pair < revision.resetSlopes().size(); pair++) {
      curve.setPair(pair, revision.resetSlopes().get(pair));
    }
  }

  boolean analogControlCame() {
    return analogControlCame;
  }

  boolean isEnabled() {
    return enabled;
  }

  Rails rails() {
    double v0 = volts(vop + otp.offset() + steps) + curve.follow(board.temperature());
    return SplitRailDrive.rails(v0, biasRatio()).allUpIf(enabled);
  }

  void audit(Audit audit, Rails rails) {
    double supply = board.analogVdd();
    double v0 = rails.volts(4);
    double vg = rails.volts(3);
    String hint = "Change Vop (C0h) or the bias (C3h)." + board.analogVddRemark();
    audit.rail("V0", v0, new Audit.Range(0, 18, 19), "Lower Vop (C0h).");
    audit.rail("VG", vg, new Audit.Range(1.8, Math.min(5, 2 * supply - 0.7), 5.5), hint);
    audit.rail("VM", rails.volts(2), new Audit.Range(0.9, supply - 0.7, supply + 0.3), hint);
    String boosterHint = "Raise the booster level (C4h), or lower Vop.";
    audit.booster(v0, supply * booster, boosterHint);
    audit.booster(v0 - vg, supply * (booster - 1), boosterHint);
  }

  void auditEnd(Audit audit) {
    if (audit.isShown() && !analogControlCame && !board.mayHaveMissedSetUp()) {
      audit.report(
          Rule.SEQUENCE,
          "analog",
          "Analog Control never came; the model assumes that Sleep Out alone brings the rails up",
          "The datasheet's flow sends D0h 1Dh. Some drivers leave it out, but send it if the glass stays blank.");
    }
  }

  Suggestion suggestVop(double wanted) {
    int trim = otp.offset() + steps;
    int code = Suggestion.nearestCode(wanted, 0, 0x1FF, each -> volts(each + trim));
    return Suggestion.of("Set Vop", volts(code + trim), 0xC0, code & 0xFF, code >> 8);
  }

  Suggestion suggestBias(int ratio) {
    int code = Suggestion.nearestCode(ratio, 0, 5, each -> 14 - each);
    return Suggestion.of("BIAS System", 14 - code, 0xC3, code);
  }

  int biasRatio() {
    return 14 - bias;
  }

  private static double volts(int code) {
    return 3.6 + 0.04 * code;
  }

  private static int vopOf(Fields f) {
    return (f.get('h') << 8) | f.get('v');
  }

  /** The Vop offset, which comes as seven bits of two's complement. */
  private static int offsetOf(Fields f) {
    return (f.get('o') << 25) >> 25;
  }

  private void controlAnalog(Fields f) {
    analogControlCame = true;
    enabled = f.get('a') == ENABLE_KEY;
    if (!enabled) {
      board.report(
          Rule.OUT_OF_RANGE,
          "analog",
          "Analog Control has the parameter "
              + Units.hex(f.get('a'))
              + ", which is assumed to mean off",
          "The datasheet lists only 1Dh.");
    }
  }

  private void program() {
    if (!otpSelected) {
      otp.refuseWrite("the OTP is not selected");
      return;
    }
    if (otp.program(Math.max(-64, Math.min(63, otp.offset() + steps)))
        && displayOn.getAsBoolean()) {
      otp.reportUnsafeWrite("with the display on");
    }
  }
}
