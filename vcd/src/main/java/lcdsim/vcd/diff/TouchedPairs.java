package lcdsim.vcd.diff;

/**
 * The pairs of which either signal was read at the current timestamp, in the order of reading, and
 * which of all pairs are plain: both signals have the same number, and no change of theirs waits.
 */
final class TouchedPairs {
  final int[] pairs;
  final boolean[] listed;
  final boolean[] plain;
  int count;

  TouchedPairs(int total) {
    pairs = new int[total];
    listed = new boolean[total];
    plain = new boolean[total];
  }
}
