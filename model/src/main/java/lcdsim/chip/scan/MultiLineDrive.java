package lcdsim.chip.scan;

import java.util.Arrays;
import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/**
 * Three or four lines at a time, over four fields. The levels are symmetric about the rest level:
 * the outermost are the rows', and the inner ones the columns'.
 */
public final class MultiLineDrive extends Drive {
  private static final int FIELDS = 4;

  /**
   * The selection matrix, row by field. The vendor's is not published; any orthogonal one gives the
   * same RMS voltages.
   */
  private static final int[][] MATRIX = {
    {-1, 1, 1, 1},
    {1, -1, 1, 1},
    {1, 1, -1, 1},
    {1, 1, 1, -1},
  };

  private final int groupRows;
  private final int centre;

  /** For each row of the group, the columns whose pixel is on. */
  private final long[][] on;

  /** With three rows a group, a virtual fourth keeps the columns to two levels. */
  public MultiLineDrive(PixelRam ram, Levels levels, int groupRows) {
    super(ram, levels);
    this.groupRows = groupRows;
    centre = levels.rest();
    on = new long[FIELDS][words];
  }

  @Override
  public Drive twin() {
    return new MultiLineDrive(ram, levels, groupRows);
  }

  @Override
  int activeSlots(FramePlan plan) {
    return FIELDS * groups(plan);
  }

  @Override
  int slotsPerSelection(FramePlan plan) {
    return plan.isDispersed() ? 1 : FIELDS;
  }

  @Override
  int stepsPerSlot() {
    return 1;
  }

  @Override
  int lineOf(FramePlan plan, int slot) {
    return groupRows * (plan.isDispersed() ? slot % groups(plan) : slot / FIELDS);
  }

  @Override
  void beginSlot(FramePlan plan, long frame, int slot, boolean positive) {
    pads.com().fill(centre);
    pads.seg().fill(centre);
    if (slot >= activeSlots(plan)) {
      return;
    }
    int field = fieldOf(plan, slot);
    int firstLine = lineOf(plan, slot);
    int polarity = positive ? 1 : -1;
    for (int row = 0; row < groupRows; row++) {
      if (firstLine + row < plan.lines()) {
        int level = centre + centre * polarity * MATRIX[row][field];
        pads.com().movePad(plan.com(firstLine + row), centre, level);
        sample(ram.planesOf(plan.row(firstLine + row)), plan.widthsIn(frame), on[row]);
      } else {
        Arrays.fill(on[row], 0);
      }
    }
    for (int word = 0; word < words; word++) {
      driveColumns(word, field, polarity);
    }
  }

  @Override
  int nextStep() {
    return 1;
  }

  @Override
  int beginNextStep() {
    throw new IllegalStateException("a slot has one step");
  }

  @Override
  public double meanSquare(FramePlan plan, Rails rails, boolean pixelOn) {
    return meanSquare(
        rails.intendedVolts(2 * centre),
        rails.intendedVolts(centre + 1),
        groups(plan),
        plan,
        pixelOn);
  }

  /**
   * With three rows a group, Vop is V3. With four, it is 2·V3. In both cases V1 is Vop divided by
   * the bias ratio.
   */
  @Override
  public double meanSquareAt(DriveRating rating, FramePlan plan, boolean pixelOn) {
    return meanSquare(
        groupRows == FIELDS ? rating.vop() / 2 : rating.vop(),
        rating.vop() / rating.bias(),
        (rating.duty() + groupRows - 1) / groupRows,
        plan,
        pixelOn);
  }

  private static double meanSquare(
      double row, double column, int groups, FramePlan plan, boolean pixelOn) {
    double cross = (pixelOn ? 1 : -1) * row * column;
    return FIELDS
        * (row * row + groups * column * column + cross)
        / (FIELDS * groups + plan.idleSlots());
  }

  @Override
  public boolean isSymmetric(Rails rails) {
    for (int level = 0; level < centre; level++) {
      if (!cancel(rails.volts(level), rails.volts(2 * centre - level))) {
        return false;
      }
    }
    return true;
  }

  @Override
  void addSlot(
      PadMeans means,
      FramePlan plan,
      int frame,
      int slot,
      boolean positive,
      double share,
      Rails rails) {
    if (share == 0 || slot >= activeSlots(plan)) {
      return;
    }
    int field = fieldOf(plan, slot);
    int firstLine = lineOf(plan, slot);
    int rows = Math.min(groupRows, plan.lines() - firstLine);
    int polarity = positive ? 1 : -1;
    for (int row = 0; row < rows; row++) {
      means.coms[plan.com(firstLine + row)] +=
          share * rails.volts(centre + centre * polarity * MATRIX[row][field]);
    }
    int[] widths = plan.widthsIn(frame);
    for (int seg = 0; seg < means.segs.length; seg++) {
      int sum = 0;
      int product = 1;
      for (int row = 0; row < groupRows; row++) {
        int pixel = row < rows && widthAt(seg, plan.row(firstLine + row), widths) > 0 ? 1 : -1;
        sum += MATRIX[row][field] * pixel;
        product *= pixel;
      }
      sum += groupRows == FIELDS ? 0 : MATRIX[groupRows][field] * product;
      means.segs[seg] += share * rails.volts(centre - polarity * sum / 2);
    }
  }

  private int fieldOf(FramePlan plan, int slot) {
    return plan.isDispersed() ? slot / groups(plan) : slot % FIELDS;
  }

  private int groups(FramePlan plan) {
    return (plan.lines() + groupRows - 1) / groupRows;
  }

  private void sample(long[] byValue, int[] widths, long[] into) {
    for (int word = 0; word < words; word++) {
      into[word] =
          (widths[0] == 0 ? 0 : byValue[word]) | (widths[1] == 0 ? 0 : byValue[words + word]);
    }
  }

  /** Counts, 64 columns at a time, the rows with H·d = +1. A count n gives the sum 2n − 4. */
  private void driveColumns(int word, int field, int polarity) {
    // With on as 1 and off as 0, a product of three signs is their XOR.
    long fourth = groupRows == FIELDS ? on[3][word] : on[0][word] ^ on[1][word] ^ on[2][word];
    long a = agreeing(on[0][word], 0, field);
    long b = agreeing(on[1][word], 1, field);
    long c = agreeing(on[2][word], 2, field);
    long d = agreeing(fourth, 3, field);
    long odd = a ^ b ^ c ^ d;
    long twoOrMore = (a & b) | (c & d) | ((a | b) & (c | d));
    PadRow seg = pads.seg();
    seg.move(word, odd & ~twoOrMore, centre, centre + polarity);
    seg.move(word, odd & twoOrMore, centre, centre - polarity);
    seg.move(word, ~(a | b | c | d), centre, centre + 2 * polarity);
    seg.move(word, a & b & c & d, centre, centre - 2 * polarity);
  }

  private static long agreeing(long pixelsOn, int row, int field) {
    return MATRIX[row][field] > 0 ? pixelsOn : ~pixelsOn;
  }
}
