package lcdsim.vcd.format.dsview;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.LittleEndianInput;

/** One channel of a DSView session: a bit for each sample, the earliest in a byte's lowest. */
final class BitPlaneEdges implements ChannelEdges {
  private final LittleEndianInput in;
  private final long samples;
  private final boolean startsHigh;
  private long position;
  private long lastLevel;

  /** The content must hold that many samples, and at least one. */
  BitPlaneEdges(InputStream content, long samples) throws IOException {
    in = new LittleEndianInput(content);
    this.samples = samples;
    ByteBuffer first = in.take(1);
    lastLevel = first.get(first.position()) & 1;
    startsHigh = lastLevel == 1;
  }

  @Override
  public long start() {
    return 0;
  }

  @Override
  public boolean startsHigh() {
    return startsHigh;
  }

  @Override
  public long end() {
    return samples;
  }

  @Override
  public int read(long[] positions) throws IOException {
    int count = 0;
    while (position < samples && count <= positions.length - Long.SIZE) {
      int bits = (int) Math.min(Long.SIZE, samples - position);
      long word = bits == Long.SIZE ? in.take(Long.BYTES).getLong() : lastWord(bits);
      long edges = (word ^ (word << 1 | lastLevel)) & (-1L >>> -bits);
      for (; edges != 0; edges &= edges - 1) {
        positions[count++] = position + Long.numberOfTrailingZeros(edges);
      }
      lastLevel = word >>> (Long.SIZE - 1);
      position += bits;
    }
    return count;
  }

  private long lastWord(int bits) throws IOException {
    long word = 0;
    for (int shift = 0; shift < bits; shift += Byte.SIZE) {
      word |= (in.take(1).get() & 0xFFL) << shift;
    }
    return word;
  }
}
