package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import lcdsim.io.Scratch;
import lcdsim.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * Room for what one part of an FST unpacks to. Simulators write blocks that outgrow a small heap,
 * and those go to a temporary file that is mapped into memory.
 */
final class UnpackSpace implements AutoCloseable {
  static final int MAX_ON_HEAP = 16 << 20;

  private static final int ZEROS_AT_A_TIME = 1 << 16;

  private final Source source;
  private ByteBuffer space = ByteBuffer.allocate(0);
  private @Nullable Path scratch;

  UnpackSpace(Source source) {
    this.source = source;
  }

  /** That many bytes, which take the place of those given out before. */
  ByteBuffer take(long bytes) {
    if (bytes > Integer.MAX_VALUE) {
      throw source.error("a block of it unpacks to more than 2 GiB; dump fewer scopes");
    }
    if (bytes > space.capacity()) {
      space = ByteBuffer.allocate(0); // The old room may be collected to make the new.
      space = bytes <= MAX_ON_HEAP ? ByteBuffer.allocate((int) bytes) : mapped(bytes);
    }
    return space.slice(0, (int) bytes);
  }

  @Override
  public void close() {
    if (scratch != null) {
      Scratch.delete(scratch);
    }
  }

  private ByteBuffer mapped(long bytes) {
    try {
      scratch = scratch == null ? Scratch.folder() : scratch;
      try (RandomAccessFile file = new RandomAccessFile(scratch.resolve("block").toFile(), "rw")) {
        // Written, not just given a length: a full disk under a mapped file would be a crash.
        byte[] zeros = new byte[ZEROS_AT_A_TIME];
        file.seek(file.length());
        for (long length = file.length(); length < bytes; length += zeros.length) {
          file.write(zeros);
        }
        return file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, bytes);
      }
    } catch (IOException e) {
      throw source.error(Scratch.failure(e));
    }
  }
}
