package lcdsim.vcd.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** One file's signals by name, and which of them have found a partner. */
final class Signals {
  private record Place(List<String> scope, String name) {}

  private final Waveform file;
  private final Map<String, List<Channel>> byName = new LinkedHashMap<>();
  private final Map<Place, Channel> byPlace = new HashMap<>();
  private final BitSet paired = new BitSet();

  Signals(Waveform file) {
    this.file = file;
    for (Channel channel : file.channels()) {
      byName.computeIfAbsent(fold(channel.name()), name -> new ArrayList<>(1)).add(channel);
      byPlace.putIfAbsent(new Place(channel.scope(), channel.name()), channel);
    }
  }

  Set<String> names() {
    return byName.keySet();
  }

  List<Channel> named(String name) {
    return byName.getOrDefault(fold(name), List.of());
  }

  @Nullable Channel at(List<String> scope, String name) {
    return byPlace.get(new Place(scope, name));
  }

  /** The one signal of this name, perhaps with aliases or a copy among Verilator's ports. */
  @Nullable Channel unique(String name) {
    Channel found = null;
    for (Channel channel : named(name)) {
      if (!isPortCopy(channel)) {
        if (found != null && found.id() != channel.id()) {
          return null;
        }
        found = found == null ? channel : found;
      }
    }
    return found;
  }

  /** The signal that the user means by a path, or by the end of one. */
  Channel find(String path) {
    List<Channel> candidates = new ArrayList<>();
    for (Channel channel : file.channels()) {
      if (channel.path().equals(path)) {
        return channel;
      }
      if (channel.path().endsWith("." + path) && !isPortCopy(channel)) {
        candidates.add(channel);
      }
    }
    if (candidates.isEmpty()) {
      throw InputException.in(file.source(), "has no signal " + Text.quoted(path));
    }
    Channel first = candidates.get(0);
    for (Channel other : candidates) {
      if (other.id() != first.id()) {
        throw InputException.in(
            file.source(),
            Text.quoted(path)
                + " could be "
                + Text.quoted(first.path())
                + " or "
                + Text.quoted(other.path()));
      }
    }
    return first;
  }

  void markPaired(Channel channel) {
    paired.set(channel.id());
  }

  boolean isPaired(Channel channel) {
    return paired.get(channel.id());
  }

  List<Channel> unpaired() {
    List<Channel> unpaired = new ArrayList<>();
    for (Channel channel : file.channels()) {
      if (!isPaired(channel) && !isPortCopy(channel)) {
        unpaired.add(channel);
      }
    }
    return unpaired;
  }

  /** Verilator repeats the top module's ports in its own root, which is TOP or has no name. */
  private boolean isPortCopy(Channel channel) {
    List<String> scope = channel.scope();
    if (!scope.isEmpty() && !scope.equals(List.of("TOP"))) {
      return false;
    }
    for (Channel other : named(channel.name())) {
      if (other.scope().size() == scope.size() + 1) {
        return true;
      }
    }
    return false;
  }

  /** VHDL simulators write names in lower case. */
  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
