package lcdsim.vcd.format.fst;

import java.util.Arrays;

/** Where each signal's chain of changes lies within a block. */
final class ChainIndex {
  /**
   * By id: the offset of its chain; 0 if it has none; or ~id of the signal whose chain it shares.
   */
  private final int[] starts;

  private final int[] ends;
  private int count;
  private int lastWithChain;

  ChainIndex(int signals) {
    starts = new int[signals];
    ends = new int[signals];
  }

  /**
   * Reads the index of chains that take that many bytes, with the byte that names their packing.
   */
  void read(FstCursor index, boolean signed, int chainBytes) {
    Arrays.fill(starts, 0);
    count = 0;
    lastWithChain = -1;
    long alias = 0;
    while (index.left() > 0) {
      boolean odd = (index.bytes.get(index.at) & 1) != 0;
      long entry = odd && signed ? index.nextSignedVarint() : index.nextVarint();
      long number = entry >> 1;
      if (odd && number > 0) {
        addChain(number, chainBytes, index);
      } else if (odd) { // 0 repeats the last alias.
        alias = number < 0 ? -number : alias;
        addAlias(alias, index);
      } else if (entry == 0 && !signed) {
        addAlias(index.nextVarint(), index);
      } else {
        advance(number, index);
      }
    }
  }

  /** The id whose chain holds this one's changes, which is never a later one; −1 if it has none. */
  int ownerOf(int id) {
    return starts[id] > 0 ? id : ~starts[id];
  }

  /** The packed chain of an owner. */
  FstCursor chainOf(int owner, FstCursor chains) {
    return chains.on(chains.bytes.slice(starts[owner], ends[owner] - starts[owner]));
  }

  private void addChain(long distance, int chainBytes, FstCursor index) {
    long start = distance + (lastWithChain < 0 ? 0 : starts[lastWithChain]);
    if (start >= chainBytes) {
      throw index.damaged("places changes outside itself");
    }
    if (lastWithChain >= 0) {
      ends[lastWithChain] = (int) start;
    }
    lastWithChain = advance(1, index);
    starts[lastWithChain] = (int) start;
    ends[lastWithChain] = chainBytes;
  }

  private void addAlias(long handle, FstCursor index) {
    int id = advance(1, index);
    if (handle < 1 || handle > id) {
      throw index.damaged("gives a signal the changes of one that it does not have");
    }
    starts[id] = ~ownerOf((int) handle - 1);
  }

  /** Passes that many signals, and returns the first of them. */
  private int advance(long signals, FstCursor index) {
    if (signals > starts.length - count) {
      throw index.damaged("has more signals than are declared");
    }
    count += (int) signals;
    return count - (int) signals;
  }
}
