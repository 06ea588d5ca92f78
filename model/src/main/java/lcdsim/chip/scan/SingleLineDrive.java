package lcdsim.chip.scan;

import java.util.Arrays;
import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/** One line at a time, with greys by pulse width. */
public final class SingleLineDrive extends Drive {
  /** The level names of one polarity. */
  public record Phase(String comSelected, String comIdle, String segOn, String segOff) {}

  private record Codes(int comSelected, int comIdle, int segOn, int segOff) {
    Codes(Phase phase, Levels levels) {
      this(
          levels.code(phase.comSelected()),
          levels.code(phase.comIdle()),
          levels.code(phase.segOn()),
          levels.code(phase.segOff()));
    }
  }

  private final int steps;
  private final Codes positive;
  private final Codes negative;

  /** For each width, the SEGs of the current line that have it. */
  private final long[] segsByWidth;

  /** One bit for each later step at which some SEG turns off. */
  private long stepsAhead;

  private Codes codes;

  /** A drive of up to 63 steps a line. */
  public SingleLineDrive(PixelRam ram, Levels levels, int steps, Phase positive, Phase negative) {
    this(ram, levels, steps, new Codes(positive, levels), new Codes(negative, levels));
  }

  private SingleLineDrive(PixelRam ram, Levels levels, int steps, Codes positive, Codes negative) {
    super(ram, levels);
    this.steps = steps;
    this.positive = positive;
    this.negative = negative;
    codes = positive;
    segsByWidth = new long[(steps + 1) * words];
  }

  @Override
  public Drive twin() {
    return new SingleLineDrive(ram, levels, steps, positive, negative);
  }

  @Override
  int activeSlots(FramePlan plan) {
    return plan.lines();
  }

  @Override
  int slotsPerSelection(FramePlan plan) {
    return 1;
  }

  @Override
  int stepsPerSlot() {
    return steps;
  }

  @Override
  int lineOf(FramePlan plan, int slot) {
    return slot;
  }

  @Override
  void beginSlot(FramePlan plan, long frame, int slot, boolean isPositive) {
    codes = isPositive ? positive : negative;
    stepsAhead = 0;
    pads.com().fill(codes.comIdle());
    if (slot < plan.lines()) {
      pads.com().movePad(plan.com(slot), codes.comIdle(), codes.comSelected());
    }
    if (slot >= plan.lines() || plan.row(slot) == FramePlan.BLANK) {
      pads.seg().fill(codes.segOff());
      return;
    }
    sortByWidth(ram.planesOf(plan.row(slot)), plan.widthsIn(frame));
    pads.seg().fill(codes.segOn());
    turnOff(0);
  }

  @Override
  int nextStep() {
    return Math.min(steps, Long.numberOfTrailingZeros(stepsAhead));
  }

  @Override
  int beginNextStep() {
    turnOff(nextStep());
    return codes.segOff();
  }

  @Override
  public double meanSquare(FramePlan plan, Rails rails, boolean on) {
    int seg = on ? positive.segOn() : positive.segOff();
    double selected = rails.intendedVolts(positive.comSelected()) - rails.intendedVolts(seg);
    double idle = rails.intendedVolts(positive.comIdle()) - rails.intendedVolts(seg);
    return (selected * selected + (slots(plan) - 1) * idle * idle) / slots(plan);
  }

  @Override
  public boolean isSymmetric(Rails rails) {
    double idle = rails.volts(positive.comIdle()) + rails.volts(negative.comIdle());
    return cancel(rails.volts(positive.comSelected()) + rails.volts(negative.comSelected()), -idle)
        && cancel(rails.volts(positive.segOn()) + rails.volts(negative.segOn()), -idle)
        && cancel(rails.volts(positive.segOff()) + rails.volts(negative.segOff()), -idle);
  }

  @Override
  void addSlot(
      PadMeans means,
      FramePlan plan,
      int frame,
      int slot,
      boolean isPositive,
      double share,
      Rails rails) {
    if (share == 0) {
      return;
    }
    Codes phase = isPositive ? positive : negative;
    // Voltages are taken relative to the idle COM level, which cancels out of COM − SEG.
    double idle = rails.volts(phase.comIdle());
    double off = share * (rails.volts(phase.segOff()) - idle);
    double perStep = share * (rails.volts(phase.segOn()) - rails.volts(phase.segOff())) / steps;
    int row = FramePlan.BLANK;
    if (slot < plan.lines()) {
      means.coms[plan.com(slot)] += share * (rails.volts(phase.comSelected()) - idle);
      row = plan.row(slot);
    }
    int[] widths = plan.widthsIn(frame);
    for (int seg = 0; seg < means.segs.length; seg++) {
      means.segs[seg] += off + (row == FramePlan.BLANK ? 0 : perStep * widthAt(seg, row, widths));
    }
  }

  @Override
  public double meanSquareAt(DriveRating rating, FramePlan plan, boolean on) {
    double idle = rating.vop() / rating.bias();
    double selected = on ? rating.vop() : rating.vop() - 2 * idle;
    return (selected * selected + (rating.duty() - 1) * idle * idle) / rating.duty();
  }

  private void sortByWidth(long[] segsByValue, int[] widthOfValue) {
    Arrays.fill(segsByWidth, 0);
    for (int value = 0; value < ram.values(); value++) {
      int width = widthOfValue[value];
      long any = 0;
      for (int word = 0; word < words; word++) {
        long segs = segsByValue[value * words + word];
        segsByWidth[width * words + word] |= segs;
        any |= segs;
      }
      stepsAhead |= any == 0 ? 0 : 1L << width;
    }
  }

  private void turnOff(int step) {
    stepsAhead &= ~(1L << step);
    for (int word = 0; word < words; word++) {
      pads.seg().move(word, segsByWidth[step * words + word], codes.segOn(), codes.segOff());
    }
  }
}
