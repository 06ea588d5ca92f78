package lcdsim.panel;

import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.chip.ram.PixelRam;
import lcdsim.kernel.Time;

/** Notices a picture that is cleared and drawn again while it shows. */
final class RedrawFlicker implements PixelRam.Listener {
  /** Fewer pixels than a letter has are a cursor. */
  private static final int MIN_PIXELS = 32;

  /** A picture that stays away longer than this blinks on purpose. */
  private static final long MAX_GAP = Time.ms(100);

  private static final int MIN_CYCLES = 2;

  /** A loop shows within its first rounds, so a long run need not pay for the watch. */
  private static final int MAX_PIXELS = 2_000_000;

  private final Chip chip;
  private final PixelRam ram;
  private final Findings findings;

  /**
   * For each pixel, the number of the clearing that last changed it, and below that its value
   * before.
   */
  private int[] cleared = {};

  private int stored;
  private int clearing;
  private int background;
  private int clearedPixels;
  private int restoredPixels;
  private long clearedAt;
  private boolean drawing = true;
  private int cycles;
  private long firstCycleAt;

  RedrawFlicker(Chip chip, Findings findings) {
    this.chip = chip;
    this.findings = findings;
    ram = chip.scan().drive().ram();
  }

  @Override
  public void stored(int x, int y, int before, int after) {
    if (++stored == MAX_PIXELS) {
      ram.removeListener(this);
    }
    if (before == after || before == PixelRam.UNWRITTEN) {
      return;
    }
    if (cleared.length == 0) {
      cleared = new int[ram.width() * ram.height()];
    }
    int pixel = y * ram.width() + x;
    if (after != background && clearedPixels >= MIN_PIXELS) {
      draw(pixel, after);
    } else {
      clear(pixel, before, after);
    }
  }

  private void clear(int pixel, int before, int after) {
    if (drawing || after != background) {
      clearing++;
      background = after;
      clearedPixels = 0;
      restoredPixels = 0;
      drawing = false;
    }
    cleared[pixel] = (clearing << Byte.SIZE) | before;
    clearedPixels++;
    clearedAt = chip.board().now();
  }

  private void draw(int pixel, int after) {
    drawing = true;
    // Two thirds, since a clock or a counter changes from one picture to the next.
    boolean isBack =
        cleared[pixel] == ((clearing << Byte.SIZE) | after)
            && ++restoredPixels == 2 * clearedPixels / 3;
    if (isBack) {
      if (chip.isDriving() && chip.board().now() - clearedAt <= MAX_GAP) {
        countCycle();
      }
      clearedPixels = 0;
    }
  }

  private void countCycle() {
    firstCycleAt = cycles == 0 ? clearedAt : firstCycleAt;
    if (++cycles >= MIN_CYCLES) {
      findings.reportState(
          firstCycleAt,
          Rule.FLICKER,
          "redraw",
          "the same picture is cleared and drawn again while it shows",
          "Draw over the old picture, or build the new one in the MCU's memory and send it whole.");
    }
  }
}
