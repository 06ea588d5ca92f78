package lcdsim.testbench;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of numbers of any length in a megabyte of memory. Full blocks go to a temporary file,
 * which has no name and so disappears when it is closed.
 */
final class NumberLog {
  private static final int BLOCK_BYTES = 1 << 20;

  /** A number takes seven bits a byte, lowest first; the top bit says that more follow. */
  private static final int MAX_BYTES_OF_A_NUMBER = 10;

  private final int compression;
  private byte[] block = new byte[256];
  private int size;
  private @Nullable FileChannel file;
  private long fileSize;
  private @Nullable IOException failure;

  /** {@code compression} is a level of {@link Deflater}. */
  NumberLog(int compression) {
    this.compression = compression;
  }

  void add(long number) {
    if (size + MAX_BYTES_OF_A_NUMBER > block.length) {
      makeRoom();
    }
    long rest = number;
    for (; (rest >>> 7) != 0; rest >>>= 7) {
      block[size++] = (byte) (rest | 0x80);
    }
    block[size++] = (byte) rest;
  }

  /** Reads from the start. Nothing may be added meanwhile. */
  Cursor read() {
    if (failure != null) {
      throw new UncheckedIOException(failure);
    }
    return new Cursor();
  }

  void close() {
    if (file != null) {
      try {
        file.close();
        failure = new IOException("the chip is closed");
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  private void makeRoom() {
    if (block.length < BLOCK_BYTES) {
      block = Arrays.copyOf(block, 2 * block.length);
      return;
    }
    try {
      if (failure == null) {
        spill();
      }
    } catch (IOException e) {
      // A full disk must not fail a test that passes, so only a reader hears of it.
      failure = e;
    }
    size = 0;
  }

  private void spill() throws IOException {
    if (file == null) {
      file = FileChannel.open(Files.createTempFile("lcdsim", ".log"), READ, WRITE, DELETE_ON_CLOSE);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(compression);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      out.write(block, 0, size);
    } finally {
      deflater.end();
    }
    ByteBuffer framed = ByteBuffer.allocate(Integer.BYTES + packed.size());
    framed.putInt(packed.size()).put(packed.toByteArray()).flip();
    while (framed.hasRemaining()) {
      fileSize += file.write(framed, fileSize);
    }
  }

  final class Cursor {
    private long filePosition;
    private boolean inLastBlock;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    boolean hasNext() {
      if (!bytes.hasRemaining() && !inLastBlock) {
        inLastBlock = filePosition == fileSize;
        bytes = inLastBlock ? ByteBuffer.wrap(block, 0, size) : nextSpilledBlock();
      }
      return bytes.hasRemaining();
    }

    long next() {
      if (!hasNext()) {
        throw new IllegalStateException("read past the end of a log");
      }
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = bytes.get();
        number |= (part & 0x7FL) << shift;
        if (part >= 0) {
          return number;
        }
      }
    }

    private ByteBuffer nextSpilledBlock() {
      try (InflaterInputStream in =
          new InflaterInputStream(
              new ByteArrayInputStream(take(take(Integer.BYTES).getInt(0)).array()))) {
        return ByteBuffer.wrap(in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private ByteBuffer take(int count) throws IOException {
      ByteBuffer taken = ByteBuffer.allocate(count);
      while (taken.hasRemaining()) {
        if (file == null || file.read(taken, filePosition + taken.position()) < 0) {
          throw new IOException("a temporary file was cut short");
        }
      }
      filePosition += count;
      return taken;
    }
  }
}
