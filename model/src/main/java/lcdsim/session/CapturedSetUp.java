package lcdsim.session;

import lcdsim.chip.Chip;
import lcdsim.chip.Controller;
import lcdsim.chip.Setting;
import lcdsim.kernel.Time;
import lcdsim.session.Evidence.SetUp;

/** Works out how much of a chip's set-up a capture holds. */
final class CapturedSetUp {
  /** A bus that has rested for less than this is in the middle of something. */
  private static final long BUSY = Time.us(100);

  /** No step of a datasheet's set-up waits this long. */
  private static final long LONGEST_WAIT = Time.ms(300);

  /** More than the parameters of any set-up. */
  private static final int MIN_BYTES_OF_A_PICTURE = 64;

  private CapturedSetUp() {}

  /** {@code restedPs} is for how long the chip had been left alone when an analyser stopped. */
  static SetUp of(Chip chip, long restedPs) {
    Controller controller = chip.controller();
    if (chip.board().mayHaveMissedSetUp()) {
      return controller.hasVopAndBias() ? SetUp.WITHOUT_ITS_RESET : SetUp.BEFORE_THE_CAPTURE;
    }
    if (chip.hasShownPicture() || restedPs >= LONGEST_WAIT) {
      return SetUp.WHOLE;
    }
    boolean isFarOn =
        chip.displayOn()
            || controller.isWritten(Setting.Kind.VOP)
            || chip.traffic().data() >= MIN_BYTES_OF_A_PICTURE;
    return isFarOn && restedPs >= BUSY ? SetUp.WHOLE : SetUp.UNFINISHED;
  }
}
