package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import lcdsim.io.BlockInput;
import lcdsim.io.InputLimits;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;

/** FST's kinds of compression. Each must fill its output exactly. */
final class Unpacker implements AutoCloseable {
  private final Inflater inflater = new Inflater();

  /**
   * A stated length that the rest of the packed bytes could have, so that it is safe to reserve.
   */
  static long plausible(long length, FstCursor packed) {
    if (length < 0 || length > (packed.left() + 1L) * InputLimits.MAX_EXPANSION_RATIO) {
      throw packed.damaged("states an impossible length");
    }
    return length;
  }

  /** Unpacks the rest of {@code packed} by one of the methods that chains may have. */
  void unpack(int method, FstCursor packed, ByteBuffer output) {
    ByteBuffer input = packed.bytes.slice(packed.at, packed.left());
    boolean exact =
        switch (method) {
          case FstLayout.LZ4 -> lz4(input, output);
          case FstLayout.FASTLZ -> FastLz.unpack(input, output.slice());
          default -> zlib(input, output.slice()); // The oldest files mark this with "!".
        };
    if (!exact) {
      throw packed.damaged("cannot be unpacked");
    }
  }

  /** Tables are stored as they are if zlib does not shorten them. */
  void unpackTable(FstCursor packed, ByteBuffer output) {
    if (packed.left() == output.limit()) {
      copy(packed, output);
    } else {
      unpack(FstLayout.ZLIB, packed, output);
    }
  }

  static void copy(FstCursor plain, ByteBuffer output) {
    output.put(0, plain.bytes, plain.at, plain.left());
  }

  static void gunzip(FstCursor packed, ByteBuffer output) {
    InputStream input =
        new BlockInput() {
          @Override
          public int read(byte[] into, int offset, int length) {
            int count = Math.min(length, packed.left());
            packed.bytes.get(packed.skip(count), into, offset, count);
            return count == 0 ? -1 : count;
          }
        };
    try (InputStream gzip = new GZIPInputStream(input)) {
      byte[] chunk = new byte[1 << 13];
      int size = 0;
      int count = gzip.read(chunk);
      for (; count >= 0 && count <= output.limit() - size; count = gzip.read(chunk)) {
        output.put(size, chunk, 0, count);
        size += count;
      }
      if (count >= 0 || size < output.limit()) {
        throw packed.damaged("has another length than it states");
      }
    } catch (IOException e) {
      throw packed.damaged("cannot be unpacked");
    }
  }

  @Override
  public void close() {
    inflater.end();
  }

  private boolean zlib(ByteBuffer input, ByteBuffer output) {
    inflater.reset();
    inflater.setInput(input);
    try {
      inflater.inflate(output);
      return inflater.finished() && !output.hasRemaining();
    } catch (DataFormatException e) {
      return false;
    }
  }

  /** The library's pure Java code checks every bound, and needs no native file to be unpacked. */
  private static boolean lz4(ByteBuffer input, ByteBuffer output) {
    try {
      return output.limit()
          == LZ4Factory.safeInstance()
              .safeDecompressor()
              .decompress(input, 0, input.limit(), output, 0, output.limit());
    } catch (LZ4Exception | IndexOutOfBoundsException e) {
      return false;
    }
  }
}
