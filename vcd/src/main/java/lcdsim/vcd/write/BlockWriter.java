package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Takes full blocks of text to a stream, on a thread of its own if asked. */
final class BlockWriter {
  /** Small enough to stay in a core's own cache while it is filled. */
  static final int BLOCK = 256 << 10;

  private static final int BLOCKS_IN_FLIGHT = 8;

  private static final class Filled {
    final byte[] bytes;
    final int size;

    Filled(byte[] bytes, int size) {
      this.bytes = bytes;
      this.size = size;
    }
  }

  private final OutputStream out;
  private final boolean inBackground;
  private final BlockingQueue<Filled> filled = new ArrayBlockingQueue<>(BLOCKS_IN_FLIGHT + 1);
  private final BlockingQueue<byte[]> empty = new ArrayBlockingQueue<>(BLOCKS_IN_FLIGHT + 1);
  private @Nullable Thread thread;
  private volatile @Nullable RuntimeException failure;

  BlockWriter(OutputStream out, boolean inBackground) {
    this.out = out;
    this.inBackground = inBackground;
  }

  /** Takes the block's first {@code size} bytes, and returns a block to fill next. */
  byte[] exchange(byte[] block, int size) {
    if (size == 0) {
      return block;
    }
    if (!inBackground) {
      write(block, size);
      return block;
    }
    if (thread == null) {
      start();
    }
    rethrow();
    filled.add(new Filled(block, size));
    try {
      return empty.take();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** Returns once everything has reached the stream. */
  void finish() {
    if (thread != null) {
      filled.add(new Filled(new byte[0], 0));
      try {
        thread.join();
      } catch (InterruptedException e) {
        throw interrupted(e);
      }
      thread = null;
    }
    rethrow();
  }

  private void start() {
    for (int i = empty.size(); i < BLOCKS_IN_FLIGHT; i++) {
      empty.add(new byte[BLOCK]);
    }
    thread = new Thread(this::drain, "vcd-writer");
    thread.setDaemon(true);
    thread.start();
  }

  private void drain() {
    try {
      for (Filled next = filled.take(); next.size > 0; next = filled.take()) {
        writeUnlessFailed(next);
        empty.add(next.bytes);
      }
    } catch (InterruptedException e) {
      failure = interrupted(e);
    }
  }

  /** After a failure the blocks still circulate, so that the filling side never waits for good. */
  private void writeUnlessFailed(Filled block) {
    try {
      if (failure == null) {
        write(block.bytes, block.size);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  private void write(byte[] block, int size) {
    try {
      out.write(block, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void rethrow() {
    RuntimeException known = failure;
    if (known != null) {
      throw known;
    }
  }

  private static RuntimeException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("interrupted while writing a waveform", cause);
  }
}
