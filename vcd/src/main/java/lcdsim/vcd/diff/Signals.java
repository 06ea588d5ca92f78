package lcdsim.vcd.diff;

import static lcdsim.vcd.diff.Groups.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/** One file's signals by name and by place. A signal is its index among the file's channels. */
final class Signals {
  private final String source;
  private final List<Channel> channels;
  private final Groups byName;
  private final Groups byPlace;

  /** Verilator repeats the top module's ports in its own root, which is TOP or has no name. */
  private final BitSet portCopies = new BitSet();

  Signals(Waveform file) {
    source = file.source();
    channels = file.channels();
    byName = new Groups(channels.size(), signal -> fold(get(signal).name()));
    byPlace =
        new Groups(channels.size(), signal -> List.of(get(signal).scope(), get(signal).name()));
    for (int first : byName.firsts()) {
      findPortCopies(first);
    }
  }

  Channel get(int signal) {
    return channels.get(signal);
  }

  /** The first signal of each name. */
  int[] names() {
    return byName.firsts();
  }

  /** The first signal of each path. */
  int[] places() {
    return byPlace.firsts();
  }

  /** Up to that many signals of this name. */
  List<Channel> named(String name, int max) {
    List<Channel> found = new ArrayList<>();
    int signal = byName.first(fold(name));
    for (; signal != NONE && found.size() < max; signal = byName.next(signal)) {
      found.add(get(signal));
    }
    return found;
  }

  int at(List<String> scope, String name) {
    return byPlace.first(List.of(scope, name));
  }

  /** The next signal with the same path, since an analyser's channels may share a name. */
  int nextAtSamePlace(int signal) {
    int next = byPlace.next(signal);
    while (next != NONE && get(next).id() == get(signal).id()) {
      next = byPlace.next(next);
    }
    return next;
  }

  /** The one signal of this name, perhaps with aliases or a copy among Verilator's ports. */
  int unique(String name) {
    int found = NONE;
    for (int signal = byName.first(fold(name)); signal != NONE; signal = byName.next(signal)) {
      if (!isPortCopy(signal)) {
        if (found != NONE && get(found).id() != get(signal).id()) {
          return NONE;
        }
        found = found == NONE ? signal : found;
      }
    }
    return found;
  }

  /** The signal that the user means by a path, or by the end of one. */
  int find(String path) {
    int first = NONE;
    int other = NONE;
    for (int signal = 0; signal < channels.size(); signal++) {
      String candidate = get(signal).path();
      if (candidate.equals(path)) {
        return signal;
      }
      if (candidate.endsWith("." + path) && !isPortCopy(signal)) {
        first = first == NONE ? signal : first;
        other = other == NONE && get(signal).id() != get(first).id() ? signal : other;
      }
    }
    if (first == NONE && path.contains("\\")) { // A VCD's escaped names lose their backslash.
      return find(path.replace("\\", ""));
    } else if (first == NONE) {
      throw InputException.in(source, "has no signal " + Text.quoted(path));
    } else if (other != NONE) {
      throw InputException.in(
          source,
          Text.quoted(path)
              + " could be "
              + Text.quoted(get(first).path())
              + " or "
              + Text.quoted(get(other).path()));
    }
    return first;
  }

  boolean isPortCopy(int signal) {
    return portCopies.get(signal);
  }

  private void findPortCopies(int first) {
    BitSet depths = new BitSet();
    for (int signal = first; signal != NONE; signal = byName.next(signal)) {
      depths.set(get(signal).scope().size());
    }
    for (int signal = first; signal != NONE; signal = byName.next(signal)) {
      List<String> scope = get(signal).scope();
      if ((scope.isEmpty() || scope.equals(List.of("TOP"))) && depths.get(scope.size() + 1)) {
        portCopies.set(signal);
      }
    }
  }

  /** VHDL simulators write names in lower case. */
  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
