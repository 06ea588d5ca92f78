package lcdsim.vcd.format.sigrok;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import lcdsim.io.Source;

/** Finds the samples that differ from the one before them, in a stream of packed samples. */
final class EdgeFinder {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int READ_BYTES = 1 << 16;

  /** As many bytes as a long has bits to mark them with. */
  private static final int BLOCK_BYTES = Long.SIZE;

  private static final long LOW_SEVEN = 0x7F7F_7F7F_7F7F_7F7FL;

  /** Multiplying by this moves the top bit of each byte into the top byte. */
  private static final long GATHER = 0x0002_0408_1020_4081L;

  private final Source source;
  private final int sampleBytes;
  private final long watched;

  /** The watched bits of every sample in a word, and the top bit of each sample's first byte. */
  private final long watchedInWord;

  private final long firstBytes;
  private final byte[] bytes = new byte[READ_BYTES + Long.BYTES];

  /** The index of the next sample in the buffer. The one before it is always there too. */
  private int at;

  private int filled;
  private long bytesDropped;

  EdgeFinder(Source source, int sampleBytes, long watched) {
    this.source = source;
    this.sampleBytes = sampleBytes;
    this.watched = watched;
    long inWord = 0;
    long first = 0;
    for (int index = 0; index < BLOCK_BYTES; index += sampleBytes) {
      inWord |= index < Long.BYTES ? watched << (Byte.SIZE * index) : 0;
      first |= 1L << index;
    }
    watchedInWord = inWord;
    firstBytes = first;
  }

  /** Fills in the numbers and watched bits of the next such samples; 0 at the end. */
  int find(long[] numbers, long[] levels) {
    int count = 0;
    while (count == 0 && (at + sampleBytes <= filled || fill())) {
      if (at == 0) {
        numbers[0] = 0;
        levels[count++] = word(0) & watched;
        at = sampleBytes;
      } else if (Integer.bitCount(sampleBytes) == 1 && at + BLOCK_BYTES <= filled) {
        count = findInBlocks(numbers, levels);
      } else {
        count = findSingly(numbers, levels);
      }
    }
    return count;
  }

  /** How many samples have been looked at. */
  long samplesRead() {
    return (bytesDropped + at) / sampleBytes;
  }

  /** Takes no branch for a sample, so that irregular edges cost no more than regular ones. */
  private int findInBlocks(long[] numbers, long[] levels) {
    int shift = Integer.numberOfTrailingZeros(sampleBytes);
    int room = numbers.length - BLOCK_BYTES;
    int count = 0;
    int block = at;
    for (int last = filled - BLOCK_BYTES; block <= last && count <= room; block += BLOCK_BYTES) {
      for (long edges = edgesInBlock(block); edges != 0; edges &= edges - 1) {
        int index = block + Long.numberOfTrailingZeros(edges);
        numbers[count] = (bytesDropped + index) >> shift;
        levels[count++] = word(index) & watched;
      }
    }
    at = block;
    return count;
  }

  /** A bit for the first byte of each sample that has changed. */
  private long edgesInBlock(int block) {
    long changed = 0;
    for (int offset = 0; offset < BLOCK_BYTES; offset += Long.BYTES) {
      long flips = (word(block + offset) ^ word(block + offset - sampleBytes)) & watchedInWord;
      long topBits = (((flips & LOW_SEVEN) + LOW_SEVEN) | flips) & ~LOW_SEVEN;
      changed |= ((topBits * GATHER) >>> (Long.SIZE - Byte.SIZE)) << offset;
    }
    for (int span = 1; span < sampleBytes; span *= 2) {
      changed |= changed >>> span;
    }
    return changed & firstBytes;
  }

  /** For samples of 3, 5, 6 or 7 bytes, and the last few of the buffer. */
  private int findSingly(long[] numbers, long[] levels) {
    int count = 0;
    for (; count < numbers.length && skipRepeats(); at += sampleBytes) {
      if (((word(at) ^ word(at - sampleBytes)) & watched) != 0) {
        numbers[count] = samplesRead();
        levels[count++] = word(at) & watched;
      }
    }
    return count;
  }

  /** Compares the buffer with itself, one sample apart; false if no whole sample differs. */
  private boolean skipRepeats() {
    int differing =
        Arrays.mismatch(bytes, at, filled, bytes, at - sampleBytes, filled - sampleBytes);
    at += (differing < 0 ? filled - at : differing) / sampleBytes * sampleBytes;
    return at + sampleBytes <= filled;
  }

  /** Reads until there is a whole sample at {@link #at}; false at the end. */
  private boolean fill() {
    int drop = Math.max(at - sampleBytes, 0);
    System.arraycopy(bytes, drop, bytes, 0, filled - drop);
    bytesDropped += drop;
    filled -= drop;
    at -= drop;
    while (at + sampleBytes > filled) {
      int count = source.read(bytes, filled, READ_BYTES - filled);
      if (count < 0) {
        return false;
      }
      filled += count;
    }
    return true;
  }

  private long word(int index) {
    return (long) WORDS.get(bytes, index);
  }
}
