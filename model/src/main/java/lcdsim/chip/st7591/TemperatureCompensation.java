package lcdsim.chip.st7591;

import lcdsim.chip.Board;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.VopCurve;

/** The ST7591's Extended Instruction 1: temperature compensation of Vop and the frame rate. */
final class TemperatureCompensation {
  private static final int ASSUMED_HYSTERESIS = 2;

  final FrameRateRanges ranges;
  final VopCurve curve = new VopCurve();
  private final Board board;
  private boolean compensating;

  TemperatureCompensation(Board board, InstructionTable table) {
    this.board = board;
    ranges = new FrameRateRanges(board);

    table.onPages(St7591.THERMAL);
    table.add("TC Control", "0110100t").shows("{t:off|on}").does(f -> compensate(f.isSet('t')));
    table
        .add("Set TC Curve", "00110ppp")
        .parameters("mmmmmmmm")
        .shows("{p:01|23|45|67|89|AB|CD|EF}")
        .does(f -> curve.setPair(f.get('p'), f.get('m')));
    table
        .add("Set TC Flag", "0011111h")
        .parameters("ffffffff")
        .shows("{h:0 to 7|8 to F}")
        .does(f -> curve.setRising(f.get('h'), f.get('f')));
    declareThreshold(table, "TMPARNG", "10100000", 0);
    declareThreshold(table, "TMPBRNG", "10100001", 1);
    declareThreshold(table, "TMPCRNG", "10100010", 2);
    table
        .add("Set FR TC Hysteresis", "11001100")
        .parameters("0000hhhh")
        .shows("{h} C")
        .does(f -> ranges.setHysteresis(f.get('h')));
    table
        .add("Set Vop TC Hysteresis", "11001110")
        .parameters("00hhhhhh")
        .shows("{h} half degrees")
        .does(f -> curve.setHysteresis(f.get('h') / 2.0));
  }

  void reset() {
    compensate(false);
    ranges.assumeThresholds();
    ranges.setHysteresis(ASSUMED_HYSTERESIS);
    curve.reset();
    curve.setHysteresis(ASSUMED_HYSTERESIS);
  }

  double addedVolts() {
    return compensating ? curve.follow(board.temperature()) : 0;
  }

  private void declareThreshold(InstructionTable table, String name, String pattern, int index) {
    table
        .add(name, pattern)
        .parameters("0ttttttt")
        .shows(f -> FrameRateRanges.describe(f.get('t')))
        .does(f -> ranges.setThreshold(index, f.get('t')));
  }

  private void compensate(boolean on) {
    compensating = on;
    ranges.setSensing(on);
  }
}
