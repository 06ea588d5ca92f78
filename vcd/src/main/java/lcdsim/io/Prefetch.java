package lcdsim.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Reads a stream ahead on a second thread, so that inflating overlaps with parsing. */
public final class Prefetch extends BlockInput implements Runnable {
  private static final int BLOCKS = 4;
  private static final int BLOCK_BYTES = 1 << 18;

  private final InputStream in;
  private final byte[][] blocks = new byte[BLOCKS][BLOCK_BYTES];
  private final int[] lengths = new int[BLOCKS];

  // The ring's counters and the flags are shared, under this object's lock.
  private long produced;
  private long released;
  private boolean ended;
  private boolean closed;
  private @Nullable IOException failure;

  private int readAt;

  private Prefetch(InputStream in) {
    this.in = in;
  }

  /** Takes the stream over. A failure of it is thrown after all that was read before it. */
  public static InputStream of(InputStream in) {
    Prefetch prefetch = new Prefetch(in);
    Thread thread = new Thread(prefetch, "lcdsim-inflate");
    thread.setDaemon(true);
    thread.start();
    return prefetch;
  }

  @Override
  public void run() {
    IOException outcome = new IOException("decompression stopped");
    try (in) {
      for (int slot = freeSlot(); slot >= 0 && fill(slot); ) {
        slot = freeSlot();
      }
      outcome = null;
    } catch (IOException e) {
      outcome = e;
    } catch (RuntimeException e) { // A ZipFile that was closed beneath this thread, for one.
      outcome = new IOException(e.getMessage(), e);
    } finally {
      end(outcome);
    }
  }

  /** Fills a block and hands it over; false at the end of the stream. */
  private boolean fill(int slot) throws IOException {
    int length = 0;
    try {
      while (length < BLOCK_BYTES) {
        int count = in.read(blocks[slot], length, BLOCK_BYTES - length);
        if (count < 0) {
          return false;
        }
        length += count;
      }
      return true;
    } finally {
      publish(slot, length);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int slot = fullSlot();
    if (slot < 0) {
      return -1;
    }
    int count = Math.min(length, lengths[slot] - readAt);
    System.arraycopy(blocks[slot], readAt, bytes, offset, count);
    readAt += count;
    if (readAt == lengths[slot]) {
      readAt = 0;
      release();
    }
    return count;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private synchronized int freeSlot() throws InterruptedIOException {
    while (produced - released == BLOCKS && !closed) {
      await();
    }
    return closed ? -1 : (int) (produced % BLOCKS);
  }

  private synchronized int fullSlot() throws IOException {
    while (produced == released && !ended) {
      await();
    }
    if (produced == released && failure != null) {
      throw failure;
    }
    return produced == released ? -1 : (int) (released % BLOCKS);
  }

  private synchronized void publish(int slot, int length) {
    lengths[slot] = length;
    produced += length > 0 ? 1 : 0;
    notifyAll();
  }

  private synchronized void release() {
    released++;
    notifyAll();
  }

  private synchronized void end(@Nullable IOException outcome) {
    ended = true;
    failure = outcome;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
