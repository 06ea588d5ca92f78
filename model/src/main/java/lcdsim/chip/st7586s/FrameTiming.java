package lcdsim.chip.st7586s;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Inversion;
import lcdsim.io.Units;

/** The ST7586S's instructions for the frame rate and the polarity. */
final class FrameTiming {
  /** The rate code for which the oscillator runs until the first frame. */
  private static final int START_RATE = 0x12;

  private static final int RATE_HYSTERESIS = 5;

  final FrameRateRanges ranges;
  private final Board board;
  private final Revision revision;
  private final int[] greyRates = new int[4];
  private final int[] monochromeRates = new int[4];
  private int dividerCode;
  private Inversion inversion = Inversion.FRAME;

  FrameTiming(Board board, Revision revision, InstructionTable table) {
    this.revision = revision;
    this.board = board;
    ranges = new FrameRateRanges(board);

    table
        .add("FOSC Divider", "10110011")
        .parameters("000000dd")
        .shows("1/{d:1|2|4|8}")
        .does(f -> dividerCode = f.get('d'));
    table
        .add("N-Line Inversion", "10110101")
        .parameters("m00nnnnn")
        .shows(f -> f.isSet('n') ? "every " + (f.get('n') + 1) + " lines" : "off")
        .does(this::setInversion);
    table
        .add("Frame Rate (Gray Scale Mode)", "11110000")
        .parameters(4, "~~~rrrrr")
        .shows(FrameTiming::describeRates)
        .does(f -> Arrays.setAll(greyRates, f::parameter));
    table
        .add("Frame Rate (Monochrome Mode)", "11110001")
        .parameters(4, "~~~rrrrr")
        .shows(FrameTiming::describeRates)
        .does(f -> Arrays.setAll(monochromeRates, f::parameter));
    table
        .add("Temperature Range", "11110010")
        .parameters("~aaaaaaa", "~bbbbbbb", "~ccccccc")
        .shows(f -> FrameRateRanges.describe(f.get('a'), f.get('b'), f.get('c')))
        .does(f -> ranges.setThresholds(f.get('a'), f.get('b'), f.get('c')));
  }

  void reset() {
    dividerCode = 0;
    inversion = Inversion.every(13, true);
    for (int range = 0; range < greyRates.length; range++) {
      greyRates[range] = revision.resetRates().get(range);
      monochromeRates[range] = greyRates[range];
    }
    ranges.assumeThresholds();
    ranges.setHysteresis(RATE_HYSTERESIS);
    ranges.setSensing(true);
  }

  long startHz() {
    return St7586s.oscillatorHz(revision, START_RATE);
  }

  /** Gives a plan its clock and inversion. */
  FramePlan apply(FramePlan plan, boolean monochrome) {
    int rate = (monochrome ? monochromeRates : greyRates)[ranges.range()];
    int divider = 1 << dividerCode;
    int periodsPerStep = divider * revision.linePeriods() / revision.darkest();
    return plan.clock(St7586s.oscillatorHz(revision, rate), divider, periodsPerStep)
        .inversion(inversion);
  }

  private void setInversion(Fields f) {
    inversion = f.isSet('n') ? Inversion.every(f.get('n') + 1, f.isSet('m')) : Inversion.FRAME;
    if (f.get('n') == 1) {
      board.report(
          Rule.OUT_OF_RANGE,
          "n-line",
          "N-Line Inversion has the unlisted value 1; the model assumes every 2 lines",
          "Use 0, or 2 to 31.");
    }
  }

  private static String describeRates(Fields f) {
    List<String> rates = new ArrayList<>();
    for (int range = 0; range < 4; range++) {
      rates.add(Units.trimmed(St7586s.frameHz(f.parameter(range)), 1));
    }
    return String.join(", ", rates) + " Hz";
  }
}
