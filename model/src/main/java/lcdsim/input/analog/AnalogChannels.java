package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lcdsim.vcd.Channel;

/** Which of a file's channels in volts may be the chip's pins. */
final class AnalogChannels {
  private AnalogChannels() {}

  /**
   * The real channels without a scope, which are an instrument's voltages. (A simulator's have
   * scopes, and hold supplies and temperatures.) Two kinds are left out: a channel that was also
   * recorded as logic under the same name, and sigrok's first analog input, whose default name A0
   * would be mistaken for the chip's pin. That one is kept if the user maps it.
   */
  static List<Channel> usable(List<Channel> channels, List<String> channelMap) {
    List<Channel> analog = new ArrayList<>();
    boolean defaultNames = true;
    for (Channel channel : channels) {
      if (channel.kind() == Channel.Kind.REAL && channel.scope().isEmpty()) {
        analog.add(channel);
        defaultNames &= channel.name().matches("A[0-9]+");
      }
    }
    Set<String> logicNames = new HashSet<>();
    for (int i = 0; i < channels.size() && !analog.isEmpty(); i++) {
      if (channels.get(i).kind() == Channel.Kind.LOGIC) {
        logicNames.add(channels.get(i).name());
      }
    }
    List<Channel> usable = new ArrayList<>();
    for (Channel channel : analog) {
      boolean mistakable = defaultNames && channel.name().equals("A0");
      if (!logicNames.contains(channel.name()) && (!mistakable || isMapped(channel, channelMap))) {
        usable.add(channel);
      }
    }
    return usable;
  }

  private static boolean isMapped(Channel channel, List<String> channelMap) {
    for (String entry : channelMap) {
      String source = entry.substring(entry.indexOf('=') + 1).replace("!", "").strip();
      if (source.toUpperCase(Locale.ROOT).equals(channel.name())) {
        return true;
      }
    }
    return false;
  }
}
