package lcdsim.chip.st7592;

import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.VopCurve;

/** The ST7592's temperature sensor, and its compensation of Vop and the frame rate. */
final class TemperatureCompensation {
  private static final int MIN_THRESHOLD = 0x09;
  private static final int MAX_THRESHOLD = 0x76;
  private static final int MIN_GAP = 8;
  private static final int HOTTEST_CODE = 87 + 40;

  final FrameRateRanges ranges;
  private final VopCurve curve = new VopCurve();
  private final Board board;
  private boolean detecting;
  private boolean thresholdsSet;
  private int vopHysteresis;

  TemperatureCompensation(Board board, InstructionTable table) {
    this.board = board;
    ranges = new FrameRateRanges(board);

    table
        .add("Temperature Gradient Compensation", "01001110")
        .parameters(8, "mmmmmmmm")
        .does(curve::setSlopes);
    table
        .add("Temperature Gradient Compensation Flag", "00111001")
        .parameters(2, "ffffffff")
        .does(this::setSlopeSigns);
    table
        .add("Temperature Detection", "0110100t")
        .shows("{t:off|on}")
        .does(f -> configure(f.isSet('t'), vopHysteresis, ranges.hysteresis()));
    table
        .add("Frequency Compensation Temperature Range", "11101100")
        .parameters("~aaaaaaa", "~bbbbbbb", "~ccccccc")
        .shows(f -> FrameRateRanges.describe(f.get('a'), f.get('b'), f.get('c')))
        .does(this::setThresholds);
    table
        .add("Temperature Hysteresis Value", "11101101")
        .parameters("--00vvvv", "~~~~ffff")
        .shows("Vop {v} half degrees, frame rate {f} C")
        .does(f -> configure(detecting, f.get('v'), f.get('f')));
  }

  void reset() {
    curve.reset();
    ranges.setThresholds(0, 0, 0);
    thresholdsSet = false;
    configure(false, 4, 2);
  }

  boolean isDetecting() {
    return detecting;
  }

  double addedVolts() {
    return detecting && vopHysteresis > 0 ? curve.follow(board.temperature()) : 0;
  }

  void audit(Audit audit) {
    curve.audit(audit);
    int gap =
        Math.min(
            ranges.threshold(1) - ranges.threshold(0), ranges.threshold(2) - ranges.threshold(1));
    if (audit.isShown()
        && thresholdsSet
        && (gap <= ranges.hysteresis()
            || ranges.threshold(2) + ranges.hysteresis() > HOTTEST_CODE)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "hysteresis",
          "a frame-rate hysteresis of "
              + ranges.hysteresis()
              + " C overlaps a range; the model assumes that it took effect",
          "Keep it below the gaps between TA, TB and TC, and TC plus it at 87 C or less.");
    }
  }

  private void configure(boolean detect, int vopHalfDegrees, int rateDegrees) {
    detecting = detect;
    vopHysteresis = vopHalfDegrees;
    curve.setHysteresis(vopHalfDegrees / 2.0);
    ranges.setHysteresis(rateDegrees);
    ranges.setSensing(detect && rateDegrees > 0);
  }

  private void setSlopeSigns(Fields f) {
    curve.setRising(0, f.parameter(0));
    curve.setRising(1, f.parameter(1));
  }

  private void setThresholds(Fields f) {
    int a = f.get('a');
    int b = f.get('b');
    int c = f.get('c');
    ranges.setThresholds(a, b, c);
    thresholdsSet = true;
    if (a < MIN_THRESHOLD || c > MAX_THRESHOLD || b - a <= MIN_GAP || c - b <= MIN_GAP) {
      board.report(
          Rule.OUT_OF_RANGE,
          "thresholds",
          "the frame-rate thresholds "
              + FrameRateRanges.describe(a, b, c)
              + " break their limits; the model assumes that they took effect",
          "Keep them from 09h to 76h, rising by more than 8 each.");
    }
  }
}
