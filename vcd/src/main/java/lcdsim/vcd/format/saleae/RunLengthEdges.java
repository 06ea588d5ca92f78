package lcdsim.vcd.format.saleae;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.LittleEndianInput;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * One channel of a session: chunks of run lengths. The layout is undocumented, so each chunk is
 * held to its own header: its runs must take the stated bytes and add up to the stated samples.
 */
final class RunLengthEdges implements ChannelEdges {
  private static final int VERSION = 2;
  private static final int TYPE = 100;

  /** A flag, the rate, the wall-clock time in two parts, two zero bytes, and the chunk count. */
  private static final int HEADER_BYTES = 1 + 8 + 16 + 2 + 8;

  private static final int CHUNK_HEADER_BYTES = 8 + 8 + 2 + 8;

  /** The first byte of a run length has six bits and this flag; the later ones have seven. */
  private static final int MORE = 0x40;

  private final LittleEndianInput in;
  private final String file;
  private final long hertz;
  private final long start;
  private final boolean startsHigh;
  private long chunksLeft;
  private long bytesLeft;
  private long chunkEnd;
  private long position;

  /** The level of the run that begins at {@link #position}, if the chunk goes on. */
  private int level;

  RunLengthEdges(InputStream content, String file) throws IOException {
    in = new LittleEndianInput(content);
    this.file = file;
    SaleaeHeader header = SaleaeHeader.read(in, file);
    if (header.version() != VERSION || header.type() != TYPE) {
      throw unread("has version " + header.version() + " and type " + header.type());
    }
    ByteBuffer bytes = in.take(HEADER_BYTES);
    int at = bytes.position();
    if (bytes.get(at) != 1 || bytes.getShort(at + 25) != 0) {
      throw unread("has an unknown header");
    }
    hertz = SaleaeHeader.hertz(bytes.getDouble(at + 1), file);
    chunksLeft = bytes.position(at + 27).getLong();
    if (chunksLeft <= 0) {
      throw new IOException(file + " holds no samples");
    }
    start = readChunkHeader();
    position = start;
    startsHigh = level == 1;
  }

  long hertz() {
    return hertz;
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
    int count = 0;
    while (count == 0 && bytesLeft > 0) {
      count = readShortRuns(positions);
      if (count == 0) {
        position += readLongRun();
        positions[count++] = position;
      }
      level ^= count & 1;
      if (bytesLeft > 0 ? position >= chunkEnd : bytesLeft < 0 || position != chunkEnd) {
        throw SaleaeHeader.damaged(file, "has runs that do not add up to their chunk");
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
      throw SaleaeHeader.damaged(file, "has a malformed run length");
    }
    return length + 1;
  }

  private boolean nextChunkBeginsWithEdge() throws IOException {
    if (chunksLeft == 0) {
      if (in.has(1)) {
        throw SaleaeHeader.damaged(file, "goes on after its last chunk");
      }
      return false;
    }
    int levelAfterEdge = level;
    if (readChunkHeader() != position) {
      throw SaleaeHeader.gap(file);
    }
    return level == levelAfterEdge;
  }

  /** Returns the chunk's first sample. */
  private long readChunkHeader() throws IOException {
    ByteBuffer bytes = in.take(CHUNK_HEADER_BYTES);
    long first = bytes.getLong();
    chunkEnd = bytes.getLong();
    level = bytes.getShort();
    bytesLeft = bytes.getLong();
    chunksLeft--;
    boolean inRange = first >= 0 && first < chunkEnd && chunkEnd <= UnitSuffixes.MAX_TIME_PS;
    if (!inRange || (level & ~1) != 0 || bytesLeft <= 0) {
      throw SaleaeHeader.damaged(file, "has a malformed chunk");
    }
    return first;
  }

  private IOException unread(String what) {
    return new IOException(
        file
            + " "
            + what
            + "; only Saleae's channel files of version "
            + VERSION
            + " are read. "
            + SaleaeHeader.EXPORT_CSV);
  }
}
