package lcdsim.vcd.diff;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import lcdsim.io.InputException;
import lcdsim.vcd.Waveform;

/** Reads one file's batches on a thread of its own, so that the two files are read side by side. */
final class BatchReader implements Runnable, AutoCloseable {
  private static final int BATCHES = 8;

  /** A thread that waits for a pipe cannot be stopped, and is left to end with the process. */
  private static final long STOP_MILLIS = 200;

  private final Waveform file;
  private final Pairs pairs;
  private final Pairs.Side side;
  private final BlockingQueue<ChangeBatch> full = new ArrayBlockingQueue<>(BATCHES);
  private final BlockingQueue<ChangeBatch> spent = new ArrayBlockingQueue<>(BATCHES);
  private final Thread thread = new Thread(this, "lcdsim-diff");

  BatchReader(Waveform file, Pairs pairs, Pairs.Side side) {
    this.file = file;
    this.pairs = pairs;
    this.side = side;
    file.select(side.ids());
    for (int i = 1; i < BATCHES; i++) {
      spent.add(new ChangeBatch());
    }
    thread.setDaemon(true);
    thread.start();
  }

  /** Takes back a batch that is no last one, and returns the next. */
  ChangeBatch exchange(ChangeBatch used) {
    spent.add(used);
    try {
      return full.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted");
    }
  }

  @Override
  public void run() {
    try {
      for (boolean ended = false; !ended; ) {
        ChangeBatch batch = spent.take();
        batch.fill(file, pairs, side);
        ended = batch.isLast;
        full.add(batch);
      }
    } catch (InterruptedException stopped) {
      // The comparison has ended before the file.
    }
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
