package lcdsim.input.capture;

import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Where one pin gets its level.
 *
 * @param channel null for a constant low, which {@code inverted} makes high
 * @param bit of the channel, counted from its least significant
 */
record PinSource(@Nullable Channel channel, int bit, boolean inverted) {
  static PinSource tied(boolean high) {
    return new PinSource(null, 0, high);
  }

  boolean isSameWireAs(PinSource other) {
    return channel != null
        && other.channel != null
        && channel.id() == other.channel.id()
        && bit == other.bit;
  }

  /** The source, written as {@code --map} takes it. */
  String text() {
    if (channel == null) {
      return inverted ? "high" : "low";
    }
    return wholeChannel() + (channel.width() > 1 ? "[" + bit + "]" : "");
  }

  String wholeChannel() {
    return channel == null ? text() : (inverted ? "!" : "") + Text.plain(channel.path());
  }
}
