package lcdsim.chip.scan;

import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/** A way of driving the glass: it turns a frame plan and RAM rows into pad levels. */
public abstract class Drive {
  final PixelRam ram;
  final Levels levels;
  final Pads pads;
  final int words;

  Drive(PixelRam ram, Levels levels) {
    this.ram = ram;
    this.levels = levels;
    pads = new Pads(ram.height(), ram.width(), levels);
    words = pads.seg().words();
  }

  public final PixelRam ram() {
    return ram;
  }

  public final Levels levels() {
    return levels;
  }

  /**
   * A copy that shares the RAM but has its own pads, so that a second scan leaves this one alone.
   */
  public abstract Drive twin();

  /** The slots that select something. */
  abstract int activeSlots(FramePlan plan);

  abstract int slotsPerSelection(FramePlan plan);

  abstract int stepsPerSlot();

  /** The first of the lines that an active slot selects. */
  abstract int lineOf(FramePlan plan, int slot);

  /** Samples the RAM and sets the pads for a slot's first step. Frames count from 0. */
  abstract void beginSlot(FramePlan plan, long frame, int slot, boolean positive);

  /** The next step of this slot that changes a pad, or {@link #stepsPerSlot} if none does. */
  abstract int nextStep();

  /** Begins the step that {@link #nextStep} named, and returns the level to which its SEGs go. */
  abstract int beginNextStep();

  /** The mean square voltage, in V², of a pixel that is fully on or off while every rail is up. */
  public abstract double meanSquare(FramePlan plan, Rails rails, boolean on);

  /** The same for another Vop, bias and duty. */
  public abstract double meanSquareAt(DriveRating rating, FramePlan plan, boolean on);

  /** Whether a pixel gets the opposite voltage when the polarity flips. */
  public abstract boolean isSymmetric(Rails rails);

  /** Adds one slot in one polarity to the means. {@code share} is its part of all time. */
  abstract void addSlot(
      PadMeans means,
      FramePlan plan,
      int frame,
      int slot,
      boolean positive,
      double share,
      Rails rails);

  /**
   * The pads' means over a full period, worked out without scanning.
   *
   * @param polarity its state just before the first frame; this method advances it
   * @param firstFrame the first frame's number, which picks its grey table
   */
  final PadMeans means(
      FramePlan plan, Inversion inversion, Polarity polarity, long firstFrame, Rails rails) {
    int frames = periodInFrames(plan, inversion);
    int slots = slots(plan);
    // Frames with equal grey tables are counted together, under the first of them.
    int[][] positives = new int[plan.greyPeriod()][slots];
    int[][] negatives = new int[plan.greyPeriod()][slots];
    for (long frame = firstFrame; frame < firstFrame + frames; frame++) {
      int table = plan.firstFrameLike(frame);
      polarity.beginFrame(inversion, frame == 0);
      for (int slot = 0; slot < slots; slot++) {
        if (beginsSelection(plan, slot)) {
          polarity.beginSelection(inversion);
        }
        (polarity.isPositive() ? positives : negatives)[table][slot]++;
      }
    }
    PadMeans means = PadMeans.zero(ram);
    boolean symmetric = isSymmetric(rails);
    double share = 1.0 / frames / slots;
    for (int table = 0; table < positives.length; table++) {
      for (int slot = 0; slot < slots; slot++) {
        int cancelled = symmetric ? Math.min(positives[table][slot], negatives[table][slot]) : 0;
        addSlot(
            means, plan, table, slot, true, (positives[table][slot] - cancelled) * share, rails);
        addSlot(
            means, plan, table, slot, false, (negatives[table][slot] - cancelled) * share, rails);
      }
    }
    return means;
  }

  private boolean beginsSelection(FramePlan plan, int slot) {
    return slot < activeSlots(plan) && slot % slotsPerSelection(plan) == 0;
  }

  /** For how many steps of its slot a pixel is on. */
  final int widthAt(int seg, int row, int[] widths) {
    return widths[Math.max(0, ram.get(seg, row))];
  }

  static boolean cancel(double volts, double otherVolts) {
    return Math.abs(volts + otherVolts) < 1e-9;
  }

  public final int slots(FramePlan plan) {
    return activeSlots(plan) + plan.idleSlots();
  }

  public final int selections(FramePlan plan) {
    return activeSlots(plan) / slotsPerSelection(plan);
  }

  /** After how many frames the polarities and the greys repeat together. */
  public final int periodInFrames(FramePlan plan) {
    return periodInFrames(plan, plan.inversion());
  }

  private int periodInFrames(FramePlan plan, Inversion inversion) {
    int polarities = inversion.periodInFrames(selections(plan));
    int frames = polarities;
    while (frames % plan.greyPeriod() != 0) {
      frames += polarities;
    }
    return frames;
  }

  public final long ticksPerFrame(FramePlan plan) {
    return (long) slots(plan) * stepsPerSlot() * plan.ticksPerStep();
  }
}
