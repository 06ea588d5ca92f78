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

  /** Sets the pads for the step that {@link #nextStep} named. */
  abstract void beginNextStep();

  /** What a pixel that is fully on, or off, should get, in V², if every rail is up. */
  public abstract double meanSquare(FramePlan plan, Rails rails, boolean on);

  public final int slots(FramePlan plan) {
    return activeSlots(plan) + plan.idleSlots();
  }

  public final int selections(FramePlan plan) {
    return activeSlots(plan) / slotsPerSelection(plan);
  }

  /** After how many frames the polarities and the greys repeat together. */
  public final int periodInFrames(FramePlan plan) {
    int polarities = plan.inversion().periodInFrames(selections(plan));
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
