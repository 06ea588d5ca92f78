package lcdsim.vcd.diff;

import static lcdsim.vcd.diff.Groups.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdsim.vcd.Channel;

/** The pairs of signals that should agree, numbered from 0. Arrays hold half a million of them. */
final class Pairs {
  /** One file's half of each pair. */
  static final class Side {
    private final List<Channel> channels;

    /** By id: the last pair that the signal is in. */
    private final int[] lastPairs;

    // By pair: the signal's index among the channels, and its pair before this one.
    private int[] signals;
    private int[] earlierPairs;

    private boolean takesBitsAsTheyAre = true;

    private Side(List<Channel> channels, int likelyPairs) {
      signals = new int[likelyPairs];
      earlierPairs = new int[likelyPairs];
      this.channels = channels;
      lastPairs = new int[channels.size()];
      Arrays.fill(lastPairs, NONE);
    }

    Channel channel(int pair) {
      return channels.get(signals[pair]);
    }

    int lastPairOf(int id) {
      return lastPairs[id];
    }

    /** The same signal's pair before that one; NONE if there is none. */
    int earlierPair(int pair) {
      return earlierPairs[pair];
    }

    /** Whether each signal of up to 64 bits is in one pair at most, and compared as bits. */
    boolean takesBitsAsTheyAre() {
      return takesBitsAsTheyAre;
    }

    BitSet ids() {
      BitSet ids = new BitSet();
      for (int id = 0; id < lastPairs.length; id++) {
        ids.set(id, lastPairs[id] != NONE);
      }
      return ids;
    }

    private void add(int pair, int signal, ValueForm form) {
      Channel channel = channels.get(signal);
      int id = channel.id();
      if (channel.kind() == Channel.Kind.LOGIC && channel.width() <= Long.SIZE) {
        takesBitsAsTheyAre &= form == ValueForm.BITS && lastPairs[id] == NONE;
      }
      if (pair == signals.length) {
        signals = Arrays.copyOf(signals, 2 * pair);
        earlierPairs = Arrays.copyOf(earlierPairs, 2 * pair);
      }
      signals[pair] = signal;
      earlierPairs[pair] = lastPairs[id];
      lastPairs[id] = pair;
    }
  }

  final Side a;
  final Side b;

  private ValueForm[] forms;
  private int count;

  Pairs(List<Channel> ofA, List<Channel> ofB) {
    int likelyPairs = Math.max(1, Math.min(ofA.size(), ofB.size()));
    a = new Side(ofA, likelyPairs);
    b = new Side(ofB, likelyPairs);
    forms = new ValueForm[likelyPairs];
  }

  int count() {
    return count;
  }

  ValueForm form(int pair) {
    return forms[pair];
  }

  /** Pairs two signals, unless they are paired already, perhaps under other names. */
  void add(int signalOfA, int signalOfB) {
    Channel inA = a.channels.get(signalOfA);
    Channel inB = b.channels.get(signalOfB);
    // Both lists run from later pairs to earlier ones.
    int ofA = a.lastPairOf(inA.id());
    int ofB = b.lastPairOf(inB.id());
    while (ofA != NONE && ofB != NONE) {
      if (ofA == ofB) {
        return;
      } else if (ofA > ofB) {
        ofA = a.earlierPair(ofA);
      } else {
        ofB = b.earlierPair(ofB);
      }
    }
    forms = count == forms.length ? Arrays.copyOf(forms, 2 * count) : forms;
    forms[count] = ValueForm.of(inA, inB);
    a.add(count, signalOfA, forms[count]);
    b.add(count, signalOfB, forms[count]);
    count++;
  }
}
