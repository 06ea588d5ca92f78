package lcdsim.vcd.format.saleae;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.LittleEndianInput;

/**
 * One channel of a session: chunks of run lengths. The layout is undocumented, so each chunk is
 * held to its own header: its runs must take the stated bytes and add up to the stated samples.
 */
final class RunLengthEdges implements ChannelEdges {
  /** The first byte of a run length has six bits and this flag; the later ones have seven. */
  private static final int MORE = 0x40;

  private final LittleEndianInput in;
  private final ChannelChunks chunks;
  private final long start;
  private final boolean startsHigh;

  private long bytesLeft;
  private long chunkEnd;
  private long position;

  /** The level of the run that begins at {@link #position}, if the chunk goes on. */
  private int level;

  RunLengthEdges(ChannelChunks chunks) throws IOException {
    this.chunks = chunks;
    in = chunks.runs();
    try {
      begin(Objects.requireNonNull(chunks.next()));
    } catch (EOFException e) {
      throw chunks.endsEarly(e);
    }
    start = chunks.trimmedStart() < chunkEnd ? Math.max(position, chunks.trimmedStart()) : position;
    startsHigh = level == 1;
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public boolean startsHigh() {
    return startsHigh;
  }

  @Override
  public long end() {
    return chunkEnd;
  }

  @Override
  public int read(long[] positions) throws IOException {
    try {
      return readEdges(positions);
    } catch (EOFException e) {
      throw chunks.endsEarly(e);
    }
  }

  private int readEdges(long[] positions) throws IOException {
    int count = 0;
    while (count == 0 && bytesLeft > 0) {
      count = readShortRuns(positions);
      if (count == 0) {
        position += readLongRun();
        positions[count++] = position;
      }
      level ^= count & 1;
      if (bytesLeft > 0 ? position >= chunkEnd : bytesLeft < 0 || position != chunkEnd) {
        throw chunks.malformed("has runs that do not add up to their chunk");
      }
      if (bytesLeft == 0 && !nextChunkBeginsWithEdge()) {
        count--;
      }
    }
    return count;
  }

  /** Runs of one or two bytes each, which is all that a busy clock has. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer is a whole array.
  private int readShortRuns(long[] positions) throws IOException {
    ByteBuffer buffer = in.take(1);
    byte[] bytes = buffer.array();
    int at = buffer.position();
    int end = at + (int) Math.min(bytesLeft, Math.min(positions.length, buffer.remaining()));
    long now = position;
    int count = 0;
    for (; at < end; at++) {
      int length = bytes[at];
      if ((length & -MORE) != 0) {
        if (length < 0 || at + 1 == end || bytes[at + 1] < 0) {
          break;
        }
        length = (length - MORE) << 7 | bytes[++at];
      }
      now += length + 1;
      positions[count++] = now;
    }
    bytesLeft -= at - buffer.position();
    buffer.position(at);
    position = now;
    return count;
  }

  private long readLongRun() throws IOException {
    int next = in.take(1).get();
    long length = next & (MORE - 1);
    boolean sound = next > 0;
    bytesLeft--;
    do {
      next = in.take(1).get();
      sound &= length <= (chunkEnd - position) >> 7;
      length = length << 7 | (next & 0x7F);
      bytesLeft--;
    } while (sound && next < 0 && bytesLeft > 0);
    if (!sound || next < 0) {
      throw chunks.malformed("has a malformed run length");
    }
    return length + 1;
  }

  private boolean nextChunkBeginsWithEdge() throws IOException {
    ChannelChunks.Chunk next = chunks.next();
    if (next == null) {
      return false;
    }
    if (next.first() != position) {
      throw chunks.gap();
    }
    boolean isEdge = next.firstLevel() == level;
    begin(next);
    return isEdge;
  }

  private void begin(ChannelChunks.Chunk chunk) {
    position = chunk.first();
    chunkEnd = chunk.end();
    level = chunk.firstLevel();
    bytesLeft = chunk.runBytes();
  }
}
