package lcdsim.cli.terminal;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import lcdsim.io.Text;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once work has taken a while, and leaves no trace when closed. */
public final class Progress implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final @Nullable Painter painter;

  private Progress(@Nullable Painter painter) {
    this.painter = painter;
  }

  public static Progress hidden() {
    return new Progress(null);
  }

  /** {@code share} runs from 0 to 1, or is NaN if unknown. Another thread asks for it. */
  public static Progress shown(PrintStream terminal, String task, DoubleSupplier share) {
    return shownAfter(PATIENCE, terminal, task, share);
  }

  static Progress shownAfter(
      Duration patience, PrintStream terminal, String task, DoubleSupplier share) {
    Painter painter = new Painter(patience, terminal, task, share);
    painter.start();
    return new Progress(painter);
  }

  @Override
  public void close() {
    if (painter != null) {
      painter.finish();
    }
  }

  /** The library is first touched when the patience has run out, so short runs never load it. */
  private static final class Painter extends Thread {
    private static final int WIDTH = 79;
    private static final int LONGEST_TASK = 24;
    private static final int REFRESH_MILLIS = 200;
    private static final int PERCENT = 100;

    private final Duration patience;
    private final PrintStream terminal;
    private final String task;
    private final DoubleSupplier share;
    private final CountDownLatch done = new CountDownLatch(1);

    Painter(Duration patience, PrintStream terminal, String task, DoubleSupplier share) {
      super("lcdsim-progress");
      setDaemon(true);
      this.patience = patience;
      this.terminal = terminal;
      this.task = Text.plain(task.substring(Math.max(0, task.length() - LONGEST_TASK)));
      this.share = share;
    }

    @Override
    public void run() {
      try {
        if (!done.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
          paint();
        }
      } catch (InterruptedException e) {
        interrupt();
      }
    }

    void finish() {
      done.countDown();
      try {
        join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private void paint() throws InterruptedException {
      try (ProgressBar bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(PERCENT)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build()) {
        do {
          double now = share.getAsDouble();
          bar.maxHint(Double.isNaN(now) ? -1 : PERCENT);
          bar.stepTo((long) (PERCENT * Math.min(1, now)));
        } while (!done.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
      }
      synchronized (this) {
        terminal.print("\r" + " ".repeat(WIDTH) + "\r");
        terminal.flush();
      }
    }

    private synchronized void show(String line) {
      if (done.getCount() > 0) {
        terminal.print("\r" + line);
        terminal.flush();
      }
    }
  }
}
