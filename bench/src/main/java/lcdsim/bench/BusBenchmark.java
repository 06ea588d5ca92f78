package lcdsim.bench;

import java.util.Random;
import lcdsim.Pin;
import lcdsim.host.BusMaster;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A thousand bytes into RAM, edge by edge through the master, the checker and the decoder. */
@State(Scope.Thread)
public class BusBenchmark {
  private static final int BYTES = 1000;

  @Param({"spi4", "i8080", "i2c"})
  public String bus = "";

  private final int[] data = new Random(1).ints(BYTES, 0, 256).toArray();

  @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
  private BusMaster master;

  @Setup
  public void setUp() {
    Session session = Workload.showingNoise("st7539", bus);
    // A watcher of the pins keeps the master from leaving out any edge.
    session.simulation().task(() -> {}, session.pins().slice(session.pins().host(), Pin.RST));
    master = session.master();
  }

  @Benchmark
  public void write() {
    for (int value : data) {
      master.write(true, value);
    }
  }
}
