package lcdsim.chip.scan;

/** When the drive polarity flips; docs/reference/cycle-contract.md defines the modes. */
public record Inversion(Mode mode, int selections) {
  public static final Inversion FRAME = new Inversion(Mode.FRAME, 0);

  /** Once a frame, or every n selections, with the count restarted or not as a frame begins. */
  public enum Mode {
    FRAME,
    RESTART,
    FREE
  }

  /** A flip after every so many selections, counted across frames or anew in each. */
  public static Inversion every(int selections, boolean freeRunning) {
    return new Inversion(freeRunning ? Mode.FREE : Mode.RESTART, selections);
  }

  /** After how many frames the polarities repeat. 1 means that no line ever sees both. */
  public int periodInFrames(int selectionsPerFrame) {
    if (mode != Mode.FREE) {
      return 2;
    }
    int frames = 1;
    while (frames * selectionsPerFrame % (2 * selections) != 0) {
      frames++;
    }
    return frames;
  }

  public String describe() {
    return mode == Mode.FRAME
        ? "every frame"
        : "every "
            + selections
            + " selections, "
            + (mode == Mode.FREE ? "across frames" : "anew in each frame");
  }
}
