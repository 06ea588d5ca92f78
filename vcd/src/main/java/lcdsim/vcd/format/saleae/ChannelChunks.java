package lcdsim.vcd.format.saleae;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import lcdsim.vcd.format.LittleEndianInput;
import lcdsim.vcd.format.UnitSuffixes;
import lcdsim.vcd.format.ZipArchive;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the chunks in one channel file of a session. The versions of the file differ only
 * in what surrounds a chunk's run lengths, which {@link RunLengthEdges} decodes.
 *
 * <p>From version 2 on, a chunk has its first sample, its end sample, its first level, a count of
 * bytes, and the runs. In version 1 the level is in an index that follows the runs.
 */
final class ChannelChunks {
  private static final int TYPE = 100;
  private static final int INDEXED_VERSION = 1;
  private static final int NEWEST_VERSION = 3;

  private static final int WALL_CLOCK_BYTES = 16;

  private static final int INDEX_ENTRY_BYTES = 20;

  /** A span of samples, and the number of bytes that its run lengths take. */
  record Chunk(long first, long end, int firstLevel, long runBytes) {}

  private final String file;
  private final LittleEndianInput in;
  private int version;
  private long hertz;
  private long trimmedStart;
  private long chunksLeft;

  /**
   * In version 1, a second reading of the file that stays one chunk ahead to find the level. That
   * saves holding a chunk, which may take megabytes, for each channel.
   */
  private @Nullable LittleEndianInput ahead;

  /** The size of the index that follows the current chunk's runs. */
  private long indexBytes;

  ChannelChunks(ZipArchive archive, String file) throws IOException {
    this.file = file;
    in = new LittleEndianInput(archive.read(List.of(file)));
    readHeader(in);
    if (version <= INDEXED_VERSION) {
      ahead = new LittleEndianInput(archive.read(List.of(file)));
      readHeader(ahead);
    }
  }

  int version() {
    return version;
  }

  boolean isKnownVersion() {
    return version >= INDEXED_VERSION && version <= NEWEST_VERSION;
  }

  long hertz() {
    return hertz;
  }

  /** The first sample that Logic shows. Trimming a capture leaves its first chunk whole. */
  long trimmedStart() {
    return trimmedStart;
  }

  /** After {@link #next}, this is at the chunk's runs. The caller reads all of them. */
  LittleEndianInput runs() {
    return in;
  }

  /** The next chunk, or null after the last. There is at least one. */
  @Nullable Chunk next() throws IOException {
    in.skip(indexBytes);
    if (chunksLeft-- == 0) {
      if (in.has(1)) {
        throw malformed("goes on after its last chunk");
      }
      return null;
    }
    Chunk chunk;
    if (ahead == null) {
      ByteBuffer bytes = in.take(3 * Long.BYTES + Short.BYTES);
      chunk = new Chunk(bytes.getLong(), bytes.getLong(), bytes.getShort(), bytes.getLong());
    } else {
      in.skip(6 * Long.BYTES);
      chunk = readIndexedChunk(ahead);
    }
    if (chunk.first() < 0
        || chunk.first() >= chunk.end()
        || chunk.end() > UnitSuffixes.MAX_TIME_PS
        || (chunk.firstLevel() & ~1) != 0
        || chunk.runBytes() <= 0) {
      throw malformed("has a malformed chunk");
    }
    return chunk;
  }

  /** In a version that is not known, the likely cause is a new layout and not damage. */
  IOException malformed(String fault) {
    return isKnownVersion()
        ? SaleaeHeader.damaged(file, fault)
        : new IOException(
            file
                + " has version "
                + version
                + ", whose layout lcdsim does not know. Read like the nearest known version, it "
                + fault
                + ". "
                + SaleaeHeader.EXPORT_CSV);
  }

  IOException gap() {
    return isKnownVersion() ? SaleaeHeader.gap(file) : malformed("has a gap");
  }

  IOException endsEarly(EOFException end) {
    return isKnownVersion() ? end : malformed("ends too early");
  }

  private void readHeader(LittleEndianInput from) throws IOException {
    SaleaeHeader header = SaleaeHeader.read(from, file);
    version = header.version();
    if (header.type() != TYPE || from.take(1).get() != 1) {
      throw malformed("has an unknown header");
    }
    double rate = from.take(Double.BYTES).getDouble();
    if (!SaleaeHeader.isRate(rate)) {
      throw malformed("has the sample rate " + rate);
    }
    hertz = Math.round(rate);
    from.skip(WALL_CLOCK_BYTES);
    trimmedStart = optionalNumber(from);
    optionalNumber(from);
    chunksLeft = from.take(Long.BYTES).getLong();
    if (chunksLeft <= 0) {
      throw isKnownVersion()
          ? new IOException(file + " holds no samples")
          : malformed("has no chunks");
    }
  }

  /** A flag byte, followed by a number only if it is set. */
  private static long optionalNumber(LittleEndianInput from) throws IOException {
    return from.take(1).get() == 0 ? 0 : from.take(Long.BYTES).getLong();
  }

  private Chunk readIndexedChunk(LittleEndianInput from) throws IOException {
    long first = from.take(Long.BYTES).getLong();
    long end = from.take(Long.BYTES).getLong();
    from.skip(3 * Long.BYTES); // The number of samples, and the rate as a fraction.
    long runBytes = from.take(Long.BYTES).getLong();
    from.skip(runBytes);
    long entries = from.take(Long.BYTES).getLong();
    if (entries <= 0 || entries > Integer.MAX_VALUE) {
      throw malformed("has a malformed chunk");
    }
    from.skip(INDEX_ENTRY_BYTES - Integer.BYTES); // The level ends the first entry.
    int level = from.take(Integer.BYTES).getInt();
    from.skip((entries - 1) * INDEX_ENTRY_BYTES);
    indexBytes = Long.BYTES + entries * INDEX_ENTRY_BYTES;
    return new Chunk(first, end, level, runBytes);
  }
}
