package lcdsim.input.capture;

import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Where one pin gets its level.
 *
 * @param channel null for a constant low, which {@code inverted} makes high
 * @param index within a vector, counted from 0 at its lowest declared index
 */
record PinSource(@Nullable Channel channel, int index, boolean inverted) {
  /** The bit of the channel's value, counted from its least significant. */
  int bit() {
    return channel == null ? 0 : channel.bitOf(index);
  }

  static PinSource tied(boolean high) {
    return new PinSource(null, 0, high);
  }

  boolean isSameWireAs(PinSource other) {
    return channel != null
        && other.channel != null
        && channel.id() == other.channel.id()
        && bit() == other.bit();
  }

  /** The source, written as {@code --map} takes it. */
  String text() {
    if (channel == null) {
      return inverted ? "high" : "low";
    }
    return wholeChannel() + (channel.width() > 1 ? "[" + index + "]" : "");
  }

  String wholeChannel() {
    return channel == null ? text() : (inverted ? "!" : "") + Text.plain(channel.path());
  }
}
