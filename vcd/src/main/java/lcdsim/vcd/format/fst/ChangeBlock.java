package lcdsim.vcd.format.fst;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** The parts of one block of changes, still packed. */
final class ChangeBlock {
  final long firstTick;
  final int timeCount;

  private final boolean signedIndex;
  private final long startValueBytes;
  private final FstCursor startValues;
  private final long timeBytes;
  private final FstCursor times;
  private final FstCursor index;

  /** The method of packing, and then the chains. */
  private final FstCursor chains;

  ChangeBlock(int type, FstCursor block) {
    signedIndex = type == FstLayout.CHANGES_WITH_SIGNED_INDEX;
    firstTick = block.nextLong();
    block.skip(2 * Long.BYTES); // The last time, and the memory that all the chains need.
    long valueBytes = block.nextVarint();
    long packedValueBytes = block.nextVarint();
    block.skipVarint(); // The signals that have a starting value.
    startValues = block.take(packedValueBytes);
    startValueBytes = Unpacker.plausible(valueBytes, startValues);
    block.skipVarint(); // The signals in the index.

    FstCursor sizes = block.takeLast(3 * Long.BYTES);
    long tableBytes = sizes.nextLong();
    times = block.takeLast(sizes.nextLong());
    timeBytes = Unpacker.plausible(tableBytes, times);
    long count = sizes.nextLong();
    if (count < 0 || count > Math.min(timeBytes, Integer.MAX_VALUE)) {
      throw block.damaged("states an impossible number of times");
    }
    timeCount = (int) count;
    index = block.takeLast(block.takeLast(Long.BYTES).nextLong());
    chains = block.take(block.left());
  }

  static boolean isOne(int type) {
    return type == FstLayout.CHANGES
        || type == FstLayout.CHANGES_WITH_ALIASES
        || type == FstLayout.CHANGES_WITH_SIGNED_INDEX;
  }

  /** Each time as a varint, its distance from the one before. */
  FstCursor unpackTimes(Unpacker unpacker, UnpackSpace space) {
    ByteBuffer plain = space.take(timeBytes);
    unpacker.unpackTable(times, plain);
    return times.on(plain);
  }

  /** Each signal's value in turn: a double, a character for each bit, or nothing for a text. */
  FstCursor unpackStartValues(Unpacker unpacker, UnpackSpace space) {
    ByteBuffer plain = space.take(startValueBytes);
    unpacker.unpackTable(startValues, plain);
    return startValues.on(plain);
  }

  /**
   * Unpacks the chains of the selected signals, and no others.
   *
   * @param starts gets, by id, where each selected chain starts in what is returned
   * @param ends the same for its end
   */
  FstCursor unpackChains(
      BitSet selected,
      ChainIndex places,
      Unpacker unpacker,
      UnpackSpace space,
      int[] starts,
      int[] ends) {
    places.read(index, signedIndex, chains.end);
    int method = chains.nextByte();
    BitSet owners = new BitSet();
    long total = 0;
    for (int id = selected.nextSetBit(0); id >= 0; id = selected.nextSetBit(id + 1)) {
      int owner = places.ownerOf(id);
      if (owner >= 0 && !owners.get(owner)) {
        owners.set(owner);
        FstCursor chain = places.chainOf(owner, chains);
        long length = Unpacker.plausible(chain.nextVarint(), chain);
        starts[owner] = (int) total;
        total += length == 0 ? chain.left() : length;
        ends[owner] = (int) total;
      }
    }
    ByteBuffer plain = space.take(total);
    for (int owner = owners.nextSetBit(0); owner >= 0; owner = owners.nextSetBit(owner + 1)) {
      FstCursor chain = places.chainOf(owner, chains);
      ByteBuffer output = plain.slice(starts[owner], ends[owner] - starts[owner]);
      if (chain.nextVarint() == 0) { // A length of 0 marks a chain that is not packed.
        Unpacker.copy(chain, output);
      } else {
        unpacker.unpack(method, chain, output);
      }
    }
    for (int id = selected.nextSetBit(0); id >= 0; id = selected.nextSetBit(id + 1)) {
      int owner = places.ownerOf(id);
      starts[id] = owner < 0 ? 0 : starts[owner];
      ends[id] = owner < 0 ? 0 : ends[owner];
    }
    return chains.on(plain);
  }
}
