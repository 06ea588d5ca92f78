package lcdsim.vcd.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lcdsim.io.Glob;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/** Pairs two files' signals: by the user's map, then by path below the roots, then by name. */
final class Matching {
  private static final int NAMES_IN_MESSAGE = 5;

  private final Signals a;
  private final Signals b;
  private final List<String> globs;
  private final List<SignalPair> pairs = new ArrayList<>();
  private final Set<List<Integer>> pairedIds = new HashSet<>();
  private final BitSet mappedA = new BitSet();
  private final BitSet mappedB = new BitSet();

  Matching(Waveform fileA, Waveform fileB, DiffOptions options) {
    a = new Signals(fileA);
    b = new Signals(fileB);
    globs = options.globs();
    pairByMap(options.names());
    pairByPath(fileA.channels());
    pairByName();
    if (pairs.isEmpty()) {
      throw new InputException(
          "no signal in common"
              + (globs.isEmpty() ? "" : " that matches " + Text.quoted(String.join(" ", globs)))
              + ": "
              + sample(fileA)
              + "; "
              + sample(fileB));
    }
  }

  List<SignalPair> pairs() {
    return pairs;
  }

  List<String> onlyInA() {
    return wantedPaths(a.unpaired());
  }

  List<String> onlyInB() {
    return wantedPaths(b.unpaired());
  }

  private void pairByMap(Map<String, String> names) {
    for (Map.Entry<String, String> entry : new TreeMap<>(names).entrySet()) {
      Channel inA = a.find(entry.getKey());
      Channel inB = b.find(entry.getValue());
      pair(inA, inB);
      mappedA.set(inA.id());
      mappedB.set(inB.id());
    }
  }

  private void pairByPath(List<Channel> channelsOfA) {
    RootScopes roots = RootScopes.of(a, b);
    for (Channel inA : channelsOfA) {
      Channel inB = roots.holdsInA(inA.scope()) ? b.at(roots.inB(inA.scope()), inA.name()) : null;
      if (inB != null && !isMapped(inA, inB)) {
        pair(inA, inB);
      }
    }
  }

  private void pairByName() {
    for (String name : a.names()) {
      Channel inA = a.unique(name);
      Channel inB = b.unique(name);
      if (inA != null && inB != null && !isMapped(inA, inB)) {
        pair(inA, inB);
      }
    }
  }

  private boolean isMapped(Channel inA, Channel inB) {
    return mappedA.get(inA.id()) || mappedB.get(inB.id());
  }

  private void pair(Channel inA, Channel inB) {
    a.markPaired(inA);
    b.markPaired(inB);
    if ((isWanted(inA) || isWanted(inB)) && pairedIds.add(List.of(inA.id(), inB.id()))) {
      pairs.add(new SignalPair(inA, inB));
    }
  }

  private boolean isWanted(Channel channel) {
    for (String glob : globs) {
      if (Glob.matches(glob, channel.name()) || Glob.matches(glob, channel.path())) {
        return true;
      }
    }
    return globs.isEmpty();
  }

  private List<String> wantedPaths(List<Channel> channels) {
    return channels.stream().filter(this::isWanted).map(Channel::path).toList();
  }

  private static String sample(Waveform file) {
    List<String> names =
        file.channels().stream().limit(NAMES_IN_MESSAGE).map(c -> Text.quoted(c.path())).toList();
    String more = file.channels().size() > names.size() ? " and more" : "";
    return file.source() + " has " + String.join(", ", names) + more;
  }
}
