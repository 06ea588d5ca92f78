package lcdsim.session;

import java.util.OptionalLong;
import lcdsim.chip.Traffic;
import lcdsim.panel.PixelCensus;

/**
 * What a run has shown, whatever was found in it.
 *
 * @param resetPs when the reset that begins the run ended, in the input's own time
 * @param isDriven whether the chip ends up driving the glass
 * @param mayHaveLostClocks whether the sampling is too coarse, and the words do not rule that out
 */
public record Evidence(
    OptionalLong resetPs,
    Traffic traffic,
    PixelCensus pixels,
    boolean isDriven,
    SetUp setUp,
    boolean mayHaveLostClocks) {

  /** How much of the chip's set-up the input holds. Only a capture can miss a part. */
  public enum SetUp {
    /** All that the host sends of it. */
    WHOLE,
    /** The capture begins after it, or within it, so the registers are unknown. */
    BEFORE_THE_CAPTURE,
    /** As {@link #BEFORE_THE_CAPTURE}, though the capture has enough to be the whole of it. */
    WITHOUT_ITS_RESET,
    /** The capture ends while it seems to be under way. */
    UNFINISHED;

    public boolean leavesRegistersUnknown() {
      return this == BEFORE_THE_CAPTURE || this == WITHOUT_ITS_RESET;
    }
  }
}
