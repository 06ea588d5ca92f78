package lcdsim.bus;

import java.util.Collections;
import java.util.List;

/**
 * What a capture calls its pins. The masks and the index are bits of the {@link Pins} word.
 *
 * @param names each bit's channel as {@code --map} takes it; empty where there is none
 * @param tied pins that were taken as constant because no channel was found for them
 * @param spare bits that carry channels without a role
 * @param otherSelects the spare channels that are named like a select
 */
public record ChannelLabels(
    List<String> names, int tied, int spare, int otherSelects, boolean busIsInferred) {
  /** For pins that come from no capture. */
  public static final ChannelLabels NONE =
      new ChannelLabels(Collections.nCopies(Integer.SIZE, ""), 0, 0, 0, false);

  /** The channel of the mask's lowest bit. */
  public String of(int pin) {
    return names.get(Integer.numberOfTrailingZeros(pin));
  }
}
