package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import lcdsim.vcd.format.fst.FstLayout;

/** The content of one block of changes, and its packing into the bytes of the file. */
final class FstBlockPacker {
  /** The lowest level that looks for the longer of two matches, which a repeating picture has. */
  private static final int LEVEL = 4;

  /**
   * A still picture packs to about a fortieth, and a changing one to a seventh. There the longer
   * search takes half as long again and gains little, so the next block gets the fastest level.
   */
  private static final int MIN_RATIO_WORTH_THE_SEARCH = 16;

  /** A zlib stream takes more than this for itself. */
  private static final int SMALLEST_TO_PACK = 32;

  /** Each variable's value as the block begins. */
  final FstBuffer startValues = new FstBuffer();

  /** Each time as its distance from the one before, which for the first is 0. */
  final FstBuffer times = new FstBuffer();

  final FstBuffer[] chains;
  int timeCount;
  long firstTime;
  long lastTime;

  private int level = LEVEL;
  private final FstBuffer packed = new FstBuffer();
  private final FstBuffer content = new FstBuffer();

  FstBlockPacker(int variables) {
    chains = new FstBuffer[variables];
    for (int i = 0; i < variables; i++) {
      chains[i] = new FstBuffer();
    }
  }

  /** Writes the block, and leaves this empty. */
  void writeTo(OutputStream out) throws IOException {
    Deflater deflater = new Deflater(level);
    try {
      pack(deflater);
    } finally {
      deflater.end();
    }
    FstBuffer head =
        new FstBuffer()
            .put(FstLayout.CHANGES_WITH_SIGNED_INDEX)
            .putLong(Long.BYTES + (long) content.size);
    out.write(head.bytes, 0, head.size);
    out.write(content.bytes, 0, content.size);
    for (FstBuffer chain : chains) {
      chain.clear();
    }
    startValues.clear();
    times.clear();
    content.clear();
    timeCount = 0;
  }

  private void pack(Deflater deflater) {
    long unpackedBytes = 0;
    for (FstBuffer chain : chains) {
      unpackedBytes += chain.size;
    }
    content.putLong(firstTime).putLong(lastTime).putLong(unpackedBytes);
    FstBuffer values = smallerOf(startValues, deflater);
    content.putVarint(startValues.size).putVarint(values.size).putVarint(chains.length).put(values);
    content.putVarint(chains.length);
    FstBuffer index = putChains(deflater);
    content.put(index).putLong(index.size);
    FstBuffer table = smallerOf(times, deflater);
    content.put(table).putLong(times.size).putLong(table.size).putLong(timeCount);
    boolean packsWell = (unpackedBytes + times.size) / content.size >= MIN_RATIO_WORTH_THE_SEARCH;
    level = packsWell ? LEVEL : Deflater.BEST_SPEED;
  }

  /**
   * Returns the index. An even entry counts variables without changes. An odd one is the distance
   * from the chain before, or, if negative, names an earlier variable with the same chain.
   */
  private FstBuffer putChains(Deflater deflater) {
    FstBuffer index = new FstBuffer();
    Map<Long, Integer> byChecksum = new HashMap<>();
    int previousStart = content.size;
    content.put(FstLayout.ZLIB);
    for (int i = 0; i < chains.length; i++) {
      int idle = i;
      while (i < chains.length && chains[i].size == 0) {
        i++;
      }
      if (i > idle) {
        index.putVarint((long) (i - idle) << 1);
      }
      if (i == chains.length) {
        break;
      }
      Integer twin = byChecksum.putIfAbsent(checksum(chains[i]), i);
      if (twin != null && chains[twin].view().equals(chains[i].view())) {
        index.putSignedVarint((-(twin + 1L) << 1) | 1);
      } else {
        index.putSignedVarint(((long) (content.size - previousStart) << 1) | 1);
        previousStart = content.size;
        FstBuffer chain = smallerOf(chains[i], deflater);
        content.putVarint(chain == packed ? chains[i].size : 0).put(chain);
      }
    }
    return index;
  }

  /** The bytes deflated, or as they are if that saves nothing. */
  private FstBuffer smallerOf(FstBuffer plain, Deflater deflater) {
    if (plain.size < SMALLEST_TO_PACK) {
      return plain;
    }
    packed.size = 0;
    deflater.reset();

    deflater.setInput(plain.bytes, 0, plain.size);
    deflater.finish();
    while (!deflater.finished()) {
      packed.reserve(1 << 12);
      packed.size += deflater.deflate(packed.bytes, packed.size, packed.bytes.length - packed.size);
    }
    return packed.size < plain.size ? packed : plain;
  }

  private static long checksum(FstBuffer chain) {
    CRC32C crc = new CRC32C();
    crc.update(chain.bytes, 0, chain.size);
    return crc.getValue() | ((long) chain.size << Integer.SIZE);
  }
}
