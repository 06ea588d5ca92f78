package lcdsim.vcd.format.fst;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import lcdsim.io.InputLimits;
import lcdsim.io.Scratch;
import lcdsim.io.Source;
import org.jspecify.annotations.Nullable;

/** The blocks of an FST file, each read when it is asked for. */
final class FstFile implements Closeable {
  /** A larger block is mapped into memory, where it takes none of the heap. */
  private static final int LARGEST_COPIED = 1 << 20;

  private static final int HEAD_BYTES = 1 + Long.BYTES;

  /** A block, whose type byte is at {@code start}; {@code end} is where the next one starts. */
  record Block(int type, long start, long end) {}

  private final Source source;
  private final Path path;
  private @Nullable Path scratch;
  private @Nullable RandomAccessFile file;
  private long size;

  FstFile(Source source) {
    this.source = source;
    try {
      path = source.asFile();
    } catch (EOFException | ZipException badGzip) {
      throw source.failure(badGzip);
    } catch (IOException e) {
      throw source.error(Scratch.failure(e));
    }
  }

  /** Opens the file, and unpacks it first if it is packed as a whole. */
  void open() throws IOException {
    file = new RandomAccessFile(path.toFile(), "r");
    if (file.read() == FstLayout.WHOLE_FILE_GZIP) {
      file.close();
      file = new RandomAccessFile(unwrap().toFile(), "r");
    }
    size = file.length();
  }

  long size() {
    return size;
  }

  /** The block that starts there; null at the end, and where the writer was stopped. */
  @Nullable Block blockAt(long start) {
    if (size - start < HEAD_BYTES) {
      return null;
    }
    ByteBuffer head = read(start, HEAD_BYTES);
    int type = head.get(0) & 0xFF;
    long length = head.getLong(1);
    boolean whole = type != FstLayout.UNFINISHED && length >= Long.BYTES && length < size - start;
    return whole ? new Block(type, start, start + 1 + length) : null;
  }

  /** What follows the block's type and length. */
  FstCursor content(Block block) {
    String part = "the block at byte " + block.start();
    long length = block.end() - block.start() - HEAD_BYTES;
    if (length > Integer.MAX_VALUE) {
      throw source.error(part + " is larger than 2 GiB; dump fewer scopes");
    }
    return new FstCursor(read(block.start() + HEAD_BYTES, (int) length), source, part);
  }

  /** The declarations that a writer keeps beside the file until it closes it; null if none are. */
  @Nullable FstCursor hierarchyBeside() throws IOException {
    Path beside = path.resolveSibling(path.getFileName() + ".hier");
    if (!Files.isRegularFile(beside) || Files.size(beside) > Integer.MAX_VALUE) {
      return null;
    }
    try (FileChannel channel = FileChannel.open(beside)) {
      ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      return new FstCursor(bytes, source, "the .hier file beside it");
    }
  }

  @Override
  public void close() {
    if (file != null) {
      Scratch.closeQuietly(file);
    }
    if (scratch != null) {
      Scratch.delete(scratch);
    }
  }

  private ByteBuffer read(long start, int length) {
    RandomAccessFile opened = Objects.requireNonNull(file);
    try {
      if (length > LARGEST_COPIED) {
        return opened.getChannel().map(FileChannel.MapMode.READ_ONLY, start, length);
      }
      byte[] bytes = new byte[length];
      opened.seek(start);
      opened.readFully(bytes);
      return ByteBuffer.wrap(bytes);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  private Path unwrap() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(HEAD_BYTES + Long.BYTES);
      try (InputStream gzip = new GZIPInputStream(in, 1 << 16)) {
        return copyToScratch(gzip);
      }
    }
  }

  private Path copyToScratch(InputStream in) {
    try {
      scratch = Scratch.folder();
      Path copy = scratch.resolve("unpacked");
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] chunk = new byte[1 << 16];
        long total = 0;
        for (int count = readSome(in, chunk); count >= 0; count = readSome(in, chunk)) {
          total += count;
          if (total > InputLimits.MAX_EXPANDED_BYTES) {
            throw source.error(
                "expands to more than " + (InputLimits.MAX_EXPANDED_BYTES >> 30) + " GiB");
          }
          out.write(chunk, 0, count);
        }
      }
      return copy;
    } catch (IOException e) {
      throw source.error(Scratch.failure(e));
    }
  }

  /** A failure to read is the file's, while one to write is the temporary folder's. */
  private int readSome(InputStream in, byte[] chunk) {
    try {
      return in.read(chunk);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
