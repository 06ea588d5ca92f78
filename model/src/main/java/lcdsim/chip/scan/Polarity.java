package lcdsim.chip.scan;

/** The FR generator. */
final class Polarity {
  private boolean positive;
  private boolean frameBeganPositive;
  private boolean firstSelection;
  private int count;

  boolean isPositive() {
    return positive;
  }

  void clear() {
    positive = false;
    frameBeganPositive = false;
    count = 0;
  }

  void copy(Polarity other) {
    positive = other.positive;
    frameBeganPositive = other.frameBeganPositive;
    firstSelection = other.firstSelection;
    count = other.count;
  }

  void beginFrame(Inversion inversion, boolean firstFrame) {
    if (firstFrame || inversion.mode() != Inversion.Mode.FREE) {
      positive = !frameBeganPositive;
      count = 0;
    }
    firstSelection = true;
  }

  void beginSelection(Inversion inversion) {
    if (inversion.mode() != Inversion.Mode.FRAME) {
      if (count >= inversion.selections()) {
        positive = !positive;
        count = 0;
      }
      count++;
    }
    if (firstSelection) {
      firstSelection = false;
      frameBeganPositive = positive;
    }
  }

  /** The same as that many calls of {@link #beginSelection} after a frame's first. */
  void skipSelections(Inversion inversion, int selections) {
    if (inversion.mode() != Inversion.Mode.FRAME) {
      int done = count - 1 + selections;
      positive ^= (done / inversion.selections()) % 2 == 1;
      count = done % inversion.selections() + 1;
    }
  }
}
