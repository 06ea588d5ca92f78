package lcdsim.vcd.diff;

import static lcdsim.vcd.diff.Groups.NONE;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdsim.io.Glob;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;

/** Pairs two files' signals: by the user's map, then by path below the roots, then by name. */
final class Matching {
  private static final int NAMES_IN_MESSAGE = 5;

  /** The pairs, and the paths of the signals that were asked for and found no partner. */
  record Result(Pairs pairs, List<String> onlyInA, List<String> onlyInB) {}

  private final Signals a;
  private final Signals b;
  private final List<String> globs;
  private final Pairs pairs;

  // By id.
  private final BitSet mappedA = new BitSet();
  private final BitSet mappedB = new BitSet();
  private final BitSet pairedA = new BitSet();
  private final BitSet pairedB = new BitSet();

  private Matching(Waveform fileA, Waveform fileB, List<String> globs) {
    a = new Signals(fileA);
    b = new Signals(fileB);
    this.globs = globs;
    pairs = new Pairs(fileA.channels(), fileB.channels());
  }

  static Result of(Waveform fileA, Waveform fileB, DiffOptions options) {
    List<String> globs = options.globs();
    Matching matching = new Matching(fileA, fileB, globs);
    matching.pairByMap(options.names());
    matching.pairByPath();
    matching.pairByName();
    if (matching.pairs.count() == 0) {
      throw new InputException(
          "no signal in common"
              + (globs.isEmpty() ? "" : " that matches " + Text.quoted(String.join(" ", globs)))
              + ": "
              + sample(fileA)
              + "; "
              + sample(fileB));
    }
    return new Result(
        matching.pairs,
        matching.unpaired(fileA.channels(), matching.a, matching.pairedA),
        matching.unpaired(fileB.channels(), matching.b, matching.pairedB));
  }

  private void pairByMap(Map<String, String> names) {
    for (Map.Entry<String, String> entry : new TreeMap<>(names).entrySet()) {
      int inA = a.find(entry.getKey());
      int inB = b.find(entry.getValue());
      pair(inA, inB);
      mappedA.set(a.get(inA).id());
      mappedB.set(b.get(inB).id());
    }
  }

  /** Signals that share a path pair in the order of their declarations. */
  private void pairByPath() {
    RootScopes roots = RootScopes.of(a, b);
    for (int first : a.places()) {
      Channel channel = a.get(first);
      int inA = first;
      int inB =
          roots.holdsInA(channel.scope()) ? b.at(roots.inB(channel.scope()), channel.name()) : NONE;
      for (;
          inA != NONE && inB != NONE;
          inA = a.nextAtSamePlace(inA), inB = b.nextAtSamePlace(inB)) {
        pairUnlessMapped(inA, inB);
      }
    }
  }

  private void pairByName() {
    for (int first : a.names()) {
      String name = a.get(first).name();
      int inA = a.unique(name);
      int inB = b.unique(name);
      if (inA != NONE && inB != NONE) {
        pairUnlessMapped(inA, inB);
      }
    }
  }

  private void pairUnlessMapped(int inA, int inB) {
    if (!mappedA.get(a.get(inA).id()) && !mappedB.get(b.get(inB).id())) {
      pair(inA, inB);
    }
  }

  private void pair(int inA, int inB) {
    pairedA.set(a.get(inA).id());
    pairedB.set(b.get(inB).id());
    if (isWanted(a.get(inA)) || isWanted(b.get(inB))) {
      pairs.add(inA, inB);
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

  private List<String> unpaired(List<Channel> channels, Signals signals, BitSet pairedIds) {
    BitSet left = new BitSet();
    for (int signal = 0; signal < channels.size(); signal++) {
      Channel channel = channels.get(signal);
      left.set(
          signal, !pairedIds.get(channel.id()) && !signals.isPortCopy(signal) && isWanted(channel));
    }
    return pathsOf(channels, left.stream().toArray());
  }

  /** Each path is made when it is asked for, since a report shows only the first few. */
  private static List<String> pathsOf(List<Channel> channels, int[] signals) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return channels.get(signals[index]).path();
      }

      @Override
      public int size() {
        return signals.length;
      }
    };
  }

  private static String sample(Waveform file) {
    List<String> names =
        file.channels().stream().limit(NAMES_IN_MESSAGE).map(c -> Text.quoted(c.path())).toList();
    String more = file.channels().size() > names.size() ? " and more" : "";
    return file.source() + " has " + String.join(", ", names) + more;
  }
}
