package lcdsim.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Hands buffers to a thread of its own, which fills or drains them, and back in the same order.
 *
 * <p>The owner {@linkplain #give gives} buffers and {@linkplain #take takes} them again, so the
 * number that it has made bounds the memory. The thread starts with the first buffer. If the job
 * throws, its buffer still comes back with what it holds, and the next {@link #take} throws.
 */
public final class Relay<T> implements AutoCloseable {
  /** A reader may be waiting for a pipe. It is then left to end with the process. */
  private static final Duration PATIENCE_WITH_A_READER = Duration.ofMillis(200);

  /** A writer must be done before its file is closed, unless a pipe has stalled it. */
  private static final Duration PATIENCE_WITH_A_WRITER = Duration.ofSeconds(10);

  /** What the thread does with each buffer. */
  public interface Job<T> {
    /** False if that buffer was the last. */
    boolean work(T buffer) throws IOException;

    /** The thread is about to end, for whatever reason. */
    default void end() {}
  }

  private final String name;
  private final Job<T> job;
  private final Duration patience;
  private @Nullable Thread thread;
  private int lent;

  // Shared with the thread, under this object's lock.
  private final Queue<T> given = new ArrayDeque<>();
  private final Queue<T> done = new ArrayDeque<>();
  private @Nullable Throwable failure;
  private boolean ended;

  private Relay(String name, Job<T> job, Duration patience) {
    this.name = name;
    this.job = job;
    this.patience = patience;
  }

  /** For a job that fills buffers from an input. */
  public static <T> Relay<T> reading(String threadName, Job<T> job) {
    return new Relay<>(threadName, job, PATIENCE_WITH_A_READER);
  }

  /** For a job that drains buffers into an output. */
  public static <T> Relay<T> writing(String threadName, Job<T> job) {
    return new Relay<>(threadName, job, PATIENCE_WITH_A_WRITER);
  }

  public synchronized void give(T buffer) {
    lent++;
    given.add(buffer);
    notifyAll();
    if (thread == null && !ended) {
      thread = new Thread(this::run, name);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** How many buffers have been given and not taken. */
  public int lent() {
    return lent;
  }

  /** Whether {@link #take} would return or throw at once. */
  public synchronized boolean isReady() {
    return !done.isEmpty() || ended;
  }

  /** Waits for the oldest buffer. An {@link IOException} of the job is thrown unchecked. */
  public synchronized T take() {
    try {
      while (!isReady()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted");
    }
    T buffer = done.poll();
    if (buffer == null) {
      throwAnyFailure();
      throw new IllegalStateException(name + " has ended");
    }
    lent--;
    return buffer;
  }

  /** Waits until the job has had every buffer, and throws what it threw. */
  public synchronized void drain() {
    while (lent > 0) {
      take();
    }
    throwAnyFailure();
  }

  /** Ends the thread once the buffer at hand is done. The job does not get the others. */
  @Override
  public void close() {
    synchronized (this) {
      ended = true;
      notifyAll();
    }
    try {
      if (thread != null) {
        thread.join(patience.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void throwAnyFailure() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  private void run() {
    try {
      for (T buffer = nextGiven(); buffer != null; buffer = nextGiven()) {
        try {
          handBack(buffer, job.work(buffer), null);
        } catch (IOException | RuntimeException | Error e) {
          handBack(buffer, false, e);
        }
      }
    } finally {
      job.end();
    }
  }

  private synchronized @Nullable T nextGiven() {
    try {
      while (given.isEmpty() && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      failure = new InputException("interrupted");
      ended = true;
      notifyAll();
    }
    return ended ? null : given.poll();
  }

  private synchronized void handBack(T buffer, boolean goesOn, @Nullable Throwable thrown) {
    done.add(buffer);
    failure = thrown;
    ended |= !goesOn;
    notifyAll();
  }
}
