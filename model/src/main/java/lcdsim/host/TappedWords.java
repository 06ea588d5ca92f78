package lcdsim.host;

import java.util.Arrays;
import lcdsim.bus.WireTap;

/** Announces the edges of a {@link SteadyBurst}'s words to a tap on the wires. */
final class TappedWords {
  /** Few enough to stay in the fastest cache. */
  private static final int MAX_INSTANTS = 1 << 10;

  private final WireTap tap;
  private final long[] times = new long[MAX_INSTANTS];
  private final int[] levels = new int[MAX_INSTANTS];
  private final int[] unknowns = new int[MAX_INSTANTS];

  private int instants;
  private int instantsByLatch;

  TappedWords(WireTap tap) {
    this.tap = tap;
  }

  /**
   * Announces as many of those words as fit, from {@code start} on, and returns how many. Each is
   * latched {@code lead} after its start.
   */
  int announce(WordShape shape, long lead, long start, int[] values, int from, int to) {
    int words = Math.min(to - from, MAX_INSTANTS / shape.instants());
    shape.fill(start, tap.value(), values, from, from + words, times, levels);
    if (unknowns[0] != tap.unknown()) {
      Arrays.fill(unknowns, tap.unknown());
    }
    tap.announceWires(times, levels, unknowns, words * shape.instants());
    instants = shape.instants();
    instantsByLatch = shape.instantsBy(lead);
    return words;
  }

  /** The chip has taken that word of those announced. */
  void latched(int word) {
    tap.played(word * instants + instantsByLatch);
  }
}
