package lcdsim.bench;

import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame of noise through each kind of drive, with a watcher that only looks. */
@State(Scope.Thread)
public class ScanBenchmark {
  @Param({"st7586s", "st7539", "st7591", "st7592", "st7529"})
  public String chip = "";

  @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
  private Session session;

  private long seen;

  @Setup
  public void setUp() {
    session = Workload.showingNoise(chip, "i8080");
    Scan scan = session.chip().scan();
    scan.addWatcher(
        new ScanWatcher() {
          @Override
          public boolean wants(long from, long to) {
            return true;
          }

          @Override
          public void padsChanged() {
            seen += scan.pads().seg().planes()[0];
          }
        });
  }

  @Benchmark
  public long frame() {
    Workload.runFrames(session, 1);
    return seen;
  }
}
