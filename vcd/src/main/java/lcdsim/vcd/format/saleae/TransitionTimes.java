package lcdsim.vcd.format.saleae;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import lcdsim.io.Source;
import lcdsim.vcd.format.ChannelEdges;
import lcdsim.vcd.format.LittleEndianInput;
import lcdsim.vcd.format.UnitSuffixes;

/** One channel of a binary export: the time of each transition. Its positions are picoseconds. */
final class TransitionTimes implements ChannelEdges {
  private static final int DIGITAL = 0;
  private static final int ANALOG = 1;

  private final LittleEndianInput in;
  private final String file;
  private final Source source;

  /** Version 1 has chunks, each with a sample rate. Version 0 has one, without. */
  private final boolean chunked;

  private final long start;
  private final boolean startsHigh;
  private long hertz;
  private long chunksLeft;
  private long transitionsLeft;
  private long chunkEnd;
  private long position;
  private int level;

  TransitionTimes(InputStream content, String file, Source source) throws IOException {
    in = new LittleEndianInput(content);
    this.file = file;
    this.source = source;
    SaleaeHeader header = SaleaeHeader.read(in, file);
    if (header.type() != DIGITAL || header.version() < 0 || header.version() > 1) {
      throw new IOException(
          (header.type() == ANALOG
                  ? "is an analog channel of a Saleae binary export"
                  : "is a Saleae file of version " + header.version() + ", type " + header.type())
              + ", which lcdsim does not read. "
              + SaleaeHeader.EXPORT_CSV);
    }
    chunked = header.version() == 1;
    chunksLeft = chunked ? in.take(Long.BYTES).getLong() : 1;
    if (chunksLeft <= 0) {
      throw new IOException(file + " holds no samples");
    }
    start = readChunkHeader();
    position = start;
    startsHigh = level == 1;
  }

  /** The stated sample rate, or 0. */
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
    try {
      while (count < positions.length && (transitionsLeft > 0 || chunksLeft > 0)) {
        if (transitionsLeft > 0 ? readTransition() : nextChunkBeginsWithEdge()) {
          positions[count++] = position;
        }
      }
    } catch (EOFException e) {
      source.warnCutShort();
      transitionsLeft = 0;
      chunksLeft = 0;
      chunkEnd = position;
    }
    return count;
  }

  private boolean readTransition() throws IOException {
    long time = picoseconds(in.take(Double.BYTES).getDouble());
    if (time < position || time > chunkEnd) {
      throw SaleaeHeader.damaged(file, "has a transition out of order, at " + time + " ps");
    }
    position = time;
    level ^= 1;
    transitionsLeft--;
    return true;
  }

  private boolean nextChunkBeginsWithEdge() throws IOException {
    int lastLevel = level;
    long lastEnd = chunkEnd;
    if (readChunkHeader() != lastEnd) {
      throw SaleaeHeader.gap(file);
    }
    position = lastEnd;
    return level != lastLevel;
  }

  /** Returns the time at which the chunk begins. */
  private long readChunkHeader() throws IOException {
    ByteBuffer bytes = in.take(Integer.BYTES + (chunked ? 4 : 3) * Long.BYTES);
    level = bytes.getInt();
    double rate = chunked ? bytes.getDouble() : 0;
    hertz = Math.round(rate);
    long begin = picoseconds(bytes.getDouble());
    chunkEnd = picoseconds(bytes.getDouble());
    transitionsLeft = bytes.getLong();
    chunksLeft--;
    if ((level & ~1) != 0
        || chunkEnd < begin
        || transitionsLeft < 0
        || (chunked && !SaleaeHeader.isRate(rate))) {
      throw SaleaeHeader.damaged(file, "has a malformed header");
    }
    return begin;
  }

  private long picoseconds(double seconds) throws IOException {
    double ps = seconds * UnitSuffixes.SECOND_PS;
    if (!(Math.abs(ps) < UnitSuffixes.MAX_TIME_PS)) {
      throw SaleaeHeader.damaged(file, "has a time more than 53 days from zero");
    }
    return Math.round(ps);
  }
}
