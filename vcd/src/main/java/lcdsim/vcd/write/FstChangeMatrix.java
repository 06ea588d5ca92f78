package lcdsim.vcd.write;

import java.util.Arrays;

/**
 * The latest changes of up to 64 variables: a row for each group of changes, and a bit in it for
 * each variable. Changes come by time, but an FST stores them by variable. Giving each to its chain
 * at once would miss the cache nearly every time, so the rows are collected and then transposed.
 */
final class FstChangeMatrix {
  private final FstChain[] chains;
  private final long[] rows = new long[Long.SIZE];
  private final int[] timeIndexes = new int[Long.SIZE];
  private final long[] values = new long[Long.SIZE];
  private int count;

  /** The chain of a variable that never changes may be null. */
  FstChangeMatrix(FstChain[] chains) {
    this.chains = chains;
  }

  /** The variables whose bits are set take that value. */
  void add(long variables, int timeIndex, long value) {
    rows[count] = variables;
    timeIndexes[count] = timeIndex;
    values[count] = value;
    if (++count == rows.length) {
      flush();
    }
  }

  /** Gives the chains all that has been added. */
  void flush() {
    transpose(rows);
    for (int variable = 0; variable < chains.length; variable++) {
      if (rows[variable] != 0) {
        chains[variable].addKnown(rows[variable], timeIndexes, values);
      }
    }
    Arrays.fill(rows, 0);
    count = 0;
  }

  /** Swaps the two off-diagonal quarters of the matrix, then of each quarter, and so on. */
  private static void transpose(long[] matrix) {
    long lowHalves = 0xFFFF_FFFFL;
    for (int half = Long.SIZE / 2; half > 0; half /= 2, lowHalves ^= lowHalves << half) {
      for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
        long differing = ((matrix[row] >>> half) ^ matrix[row + half]) & lowHalves;
        matrix[row] ^= differing << half;
        matrix[row + half] ^= differing;
      }
    }
  }
}
