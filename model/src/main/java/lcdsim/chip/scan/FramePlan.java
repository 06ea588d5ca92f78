package lcdsim.chip.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** All that the registers say about one frame. The scan takes a plan as each frame begins. */
public final class FramePlan {
  /** The row of a line that is selected but shows nothing. */
  public static final int BLANK = -1;

  private final int[] coms;
  private final int[] rows;
  private long oscillatorHz;
  private int ticksPerStep = 1;
  private int ticksPerCl = 1;
  private int idleSlots;
  private boolean dispersed;
  private Inversion inversion = Inversion.FRAME;
  private int[][] widths = {{0, 1}};

  /**
   * A frame of that many lines, line i being on COM {@code comOf(i)} with RAM row {@code rowOf(i)}.
   */
  public FramePlan(int lines, IntUnaryOperator comOf, IntUnaryOperator rowOf) {
    coms = new int[lines];
    rows = new int[lines];
    for (int line = 0; line < lines; line++) {
      coms[line] = comOf.applyAsInt(line);
      rows[line] = rowOf.applyAsInt(line);
    }
  }

  /**
   * Sets the built-in oscillator's frequency, and its periods in one period of fCL and in one step.
   */
  public FramePlan clock(long hertz, int periodsPerCl, int periodsPerStep) {
    oscillatorHz = hertz;
    ticksPerCl = periodsPerCl;
    ticksPerStep = periodsPerStep;
    return this;
  }

  /** Dummy and idle slots at the frame's end. */
  public FramePlan idleSlots(int slots) {
    idleSlots = slots;
    return this;
  }

  public FramePlan dispersed(boolean fieldByField) {
    dispersed = fieldByField;
    return this;
  }

  public FramePlan inversion(Inversion mode) {
    inversion = mode;
    return this;
  }

  /** For how many steps each RAM value is on: one table for each frame of a repeating series. */
  public FramePlan widths(int[]... tables) {
    widths = tables.clone();
    return this;
  }

  /** The widths of a black-and-white chip. */
  public FramePlan monochrome(boolean inverse, boolean allOn) {
    return widths(new int[] {allOn || inverse ? 1 : 0, allOn || !inverse ? 1 : 0});
  }

  public int lines() {
    return coms.length;
  }

  public int com(int line) {
    return coms[line];
  }

  public int row(int line) {
    return rows[line];
  }

  public long oscillatorHz() {
    return oscillatorHz;
  }

  public int ticksPerCl() {
    return ticksPerCl;
  }

  public Inversion inversion() {
    return inversion;
  }

  /** After how many frames the greys repeat. */
  public int greyPeriod() {
    return widths.length;
  }

  /** For each RAM value, whether it gives a pixel any darkness. */
  public boolean[] darkValues() {
    boolean[] dark = new boolean[widths[0].length];
    for (int[] table : widths) {
      for (int value = 0; value < dark.length; value++) {
        dark[value] |= table[value] > 0;
      }
    }
    return dark;
  }

  /** Whether the picture depends on the RAM, which it does not with all pixels forced on or off. */
  public boolean showsRam() {
    for (int width : widths[0]) {
      if (width != widths[0][0]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The names of the settings in which a slave with this plan differs from its master. Empty if the
   * two stay in step.
   */
  public List<String> differencesFrom(FramePlan master) {
    List<String> words = new ArrayList<>();
    if (lines() != master.lines()) {
      words.add("number of lines");
    }
    if (ticksPerStep != master.ticksPerStep) {
      words.add("frame rate");
    }
    if (idleSlots != master.idleSlots) {
      words.add("dummy period");
    }
    if (dispersed != master.dispersed) {
      words.add("drive mode");
    }
    if (!inversion.equals(master.inversion)) {
      words.add("N-line inversion");
    }
    return words;
  }

  int ticksPerStep() {
    return ticksPerStep;
  }

  int idleSlots() {
    return idleSlots;
  }

  boolean isDispersed() {
    return dispersed;
  }

  /** The first frame that has the same grey table as that one. */
  int firstFrameLike(long frame) {
    int first = 0;
    while (!Arrays.equals(widths[first], widthsIn(frame))) {
      first++;
    }
    return first;
  }

  int[] widthsIn(long frame) {
    return widths[(int) (frame % widths.length)];
  }
}
