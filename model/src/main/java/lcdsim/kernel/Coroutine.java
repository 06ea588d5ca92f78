package lcdsim.kernel;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Code that can stop halfway and go on later. Java 17 needs a thread for that, but this thread and
 * the one that resumes it take turns, so they share data without locks.
 */
final class Coroutine {
  /** Unwinds the body. It is an Error so that a {@code catch (Exception e)} lets it pass. */
  private static final class Cancellation extends Error {
    private static final long serialVersionUID = 1L;

    Cancellation() {
      super("the simulation was closed", null, false, false);
    }
  }

  private final Thread thread;
  private final Semaphore bodysTurn = new Semaphore(0);
  private final Semaphore resumersTurn = new Semaphore(0);
  private boolean started;
  private boolean done;
  private boolean cancelled;
  private @Nullable Throwable failure;

  Coroutine(String name, Runnable body) {
    thread = new Thread(() -> run(body), "lcdsim process " + name);
    thread.setDaemon(true);
  }

  boolean isDone() {
    return done;
  }

  boolean isCaller() {
    return Thread.currentThread() == thread;
  }

  /** Runs the body until it suspends or ends, and throws what it threw. */
  void resume() {
    if (started) {
      bodysTurn.release();
    } else {
      thread.start();
      started = true;
    }
    resumersTurn.acquireUninterruptibly();
    if (done) {
      awaitExit();
      rethrowFailure();
    }
  }

  /** For the body: returns at the next {@link #resume}. */
  void suspend() {
    if (!cancelled) {
      resumersTurn.release();
      bodysTurn.acquireUninterruptibly();
    }
    if (cancelled) {
      throw new Cancellation();
    }
  }

  /** Ends a body that is suspended or has not begun. Its {@code finally} blocks run. */
  void cancel() {
    cancelled = true;
    if (started && !done) {
      resume();
    }
    done = true;
  }

  private void run(Runnable body) {
    try {
      body.run();
    } catch (Throwable thrown) {
      failure = thrown instanceof Cancellation ? null : thrown;
    } finally {
      done = true;
      resumersTurn.release();
    }
  }

  private void awaitExit() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void rethrowFailure() {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new IllegalStateException(thread.getName() + " failed", failure);
    }
  }
}
