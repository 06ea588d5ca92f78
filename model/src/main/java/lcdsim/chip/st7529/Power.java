package lcdsim.chip.st7529;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.chip.Suggestion;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.PromControl;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.SixLevelDrive;
import lcdsim.io.Units;

/** The ST7529's power circuits, contrast, bias and EEPROM, and the rails that they set. */
final class Power {
  private static final int[] BIAS_RATIOS = {14, 13, 12, 11, 10, 9, 7, 5};
  private static final PromControl.Waits NO_WAITS = new PromControl.Waits(0, 0);
  private static final PromControl.Flow EEPROM =
      new PromControl.Flow("EEPROM", Integer.MAX_VALUE, 0, true, false, NO_WAITS, NO_WAITS);

  private static final double MAX_VOLTS = 18;

  final PromControl eeprom;
  private final Board board;
  private int bias;
  private int boosterEfficiency;
  private boolean booster;
  private boolean regulator;
  private boolean followers;
  private int fine;
  private int coarse;

  Power(Board board, InstructionTable table) {
    this.board = board;
    eeprom = new PromControl(board, EEPROM);

    table.onPages(St7529.EXT_0);
    table
        .add("PWRCTRL", "00100000")
        .parameters("---0b0fr")
        .shows("VB={b} VF={f} VR={r}")
        .does(this::setCircuits);
    table
        .add("VOLCTRL", "10000001")
        .parameters("~~ffffff", "~~~~~ccc")
        .shows(f -> Units.volts(volts(f.get('c'), f.get('f'))))
        .does(this::setVolume);
    table.add("VOLUP", "11010110").does(f -> stepOffset(1));
    table.add("VOLDOWN", "11010111").does(f -> stepOffset(-1));
    table.add("EPINT", "00000111").parameters("00011001");

    table.onPages(St7529.EXT_1);
    table
        .add("EPCTIN", "11001101")
        .programsMemory()
        .parameters("00w00000")
        .shows("{w:read|write}")
        .does(f -> eeprom.open(f.isSet('w')));
    table.add("EPCOUT", "11001100").does(f -> eeprom.close());
    table.add("EPMWR", "11111100").programsMemory().does(f -> eeprom.program(eeprom.offset()));
    table.add("EPMRD", "11111101").does(f -> eeprom.load());
  }

  void reset() {
    booster = false;
    regulator = false;
    followers = false;
    fine = 0x01;
    coarse = 0x04;
    bias = 0;
    boosterEfficiency = 1;
    eeprom.reset();
  }

  /** VPR[5:0] with the offset. */
  int electronicControl() {
    return (fine + eeprom.offset()) & 0x3F;
  }

  /** VPR[8:6]. */
  int resistanceRatio() {
    return coarse;
  }

  Rails rails(boolean clocked) {
    double built = volts(coarse, electronicControl());
    double v0 = regulator ? built : board.supplied("V0", built);
    boolean hasV0 = (clocked && regulator) || board.supplies("V0");
    boolean inner = clocked && hasV0 && followers;
    return SixLevelDrive.rails(v0, BIAS_RATIOS[bias]).upIf(true, inner, inner, inner, inner, hasV0);
  }

  Optional<Controller.Blank> blank() {
    if (followers && (regulator || board.supplies("V0"))) {
      return Optional.empty();
    }
    String cause = regulator ? "the power followers are off" : "the power regulator is off";
    return Controller.blankBecause(cause, "Send PWRCTRL, 20h 0Bh.");
  }

  void audit(Audit audit, Rails rails) {
    Audit.Range range = Audit.Range.toWork(0, MAX_VOLTS);
    audit.rail(
        "V0",
        rails.volts(5),
        range,
        "Lower VOLCTRL (81h). The limit is assumed, from the highest VLCD in the module's sheet.");
    audit.rail("VLCD", 0, range, "");
    audit.oneSource("V0", "VR", regulator);
    double vlcd = board.supplied("VLCD", 0);
    if (audit.isShown() && regulator && !booster && vlcd < rails.vop()) {
      audit.report(
          Rule.VOLTAGE_RANGE,
          "VLCD",
          "the booster is off, and "
              + (vlcd == 0 ? "nothing supplies VLCD" : "VLCD is " + Units.volts(vlcd))
              + ", so V0 cannot reach "
              + Units.volts(rails.vop()),
          "Turn the booster on (20h 0Bh), or state the board's supply, as with --rail VLCD=15. The formula for V0 is assumed, from drivers.");
    }
  }

  void setAnalog(int efficiencyCode, int biasCode) {
    boosterEfficiency = efficiencyCode;
    bias = biasCode;
  }

  int biasRatio() {
    return BIAS_RATIOS[bias];
  }

  Suggestion suggestVop(double wanted) {
    IntToDoubleFunction voltsOf = code -> volts(code >> 6, (code + eeprom.offset()) & 0x3F);
    int code = Suggestion.nearestCode(wanted, 0, 0x1FF, voltsOf);
    return Suggestion.of("VOLCTRL", voltsOf.applyAsDouble(code), 0x81, code & 0x3F, code >> 6);
  }

  /** ANASET sets the oscillator and the booster too, which stay as they are. */
  Suggestion suggestBias(int ratio, int oscillatorCode) {
    int code = Suggestion.nearestCode(ratio, 0, BIAS_RATIOS.length - 1, each -> BIAS_RATIOS[each]);
    return Suggestion.of(
        "ANASET with Ext=1", BIAS_RATIOS[code], 0x32, oscillatorCode, boosterEfficiency, code);
  }

  private static double volts(int coarseSteps, int fineSteps) {
    return 3.6 + 0.04 * (64 * coarseSteps + fineSteps);
  }

  private void setCircuits(Fields f) {
    booster = f.isSet('b');
    followers = f.isSet('f');
    regulator = f.isSet('r');
  }

  private void setVolume(Fields f) {
    fine = f.get('f');
    coarse = f.get('c');
  }

  private void stepOffset(int step) {
    eeprom.setOffset(eeprom.offset() + step);
  }
}
