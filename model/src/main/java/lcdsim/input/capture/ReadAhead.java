package lcdsim.input.capture;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import lcdsim.io.InputException;

/** Reads a capture's batches on a second thread, while the first plays them. */
final class ReadAhead implements AutoCloseable {
  private static final int BATCHES = 16;

  /** A reader that waits for a pipe cannot be stopped, and is left to end with the process. */
  private static final long STOP_MILLIS = 200;

  private final PinChangeCursor cursor;
  private final BusyChannelFilter filter;
  private final long untilPs;
  private final BlockingQueue<PinBatch> full = new ArrayBlockingQueue<>(BATCHES);

  /** Played batches, for reuse. The two extra places are for the batch that each thread holds. */
  private final Queue<PinBatch> spent = new ArrayBlockingQueue<>(BATCHES + 2);

  private final Thread reader = new Thread(this::readAll, "lcdsim-capture");
  private volatile boolean closed;

  /** Reading ends with the first batch that reaches {@code untilPs}. */
  ReadAhead(PinChangeCursor cursor, int spare, long untilPs) {
    this.cursor = cursor;
    this.untilPs = untilPs;
    filter = new BusyChannelFilter(spare);
    reader.setDaemon(true);
    reader.start();
  }

  /** The next batch. There is none after one that {@link PinBatch#isLast}. */
  PinBatch take() {
    try {
      return full.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted");
    }
  }

  /** Gives a batch back for reuse. */
  void recycle(PinBatch batch) {
    spent.offer(batch);
  }

  @Override
  public void close() {
    closed = true;
    full.clear();
    try {
      reader.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readAll() {
    for (boolean ended = false; !ended && !closed; ) {
      PinBatch batch = spent.poll();
      batch = batch == null ? new PinBatch() : batch;
      read(batch);
      ended = batch.isLast;
      try {
        full.put(batch);
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void read(PinBatch batch) {
    batch.clear();
    try {
      cursor.fill(batch, false);
      batch.isLast = batch.count == 0 || batch.times[batch.count - 1] >= untilPs;
      filter.apply(batch);
    } catch (RuntimeException | Error e) {
      batch.failure = e;
      batch.isLast = true;
    }
  }
}
