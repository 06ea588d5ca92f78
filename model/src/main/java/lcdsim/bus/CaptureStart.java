package lcdsim.bus;

/**
 * How a capture finds the bus. The edges that led there were not seen.
 *
 * @param value the first levels, with {@code unknown}, as a word of {@link Pins}
 * @param midTransfer whether data may come whose command was not captured
 * @param strayClocks rising SCL edges that belong to a word begun before the capture
 */
public record CaptureStart(
    int value, int unknown, boolean midTransfer, int strayClocks, ChannelLabels labels) {
  /** For pins that are no channels of a file. */
  public CaptureStart(int value, int unknown, boolean midTransfer, int strayClocks) {
    this(value, unknown, midTransfer, strayClocks, ChannelLabels.NONE);
  }
}
