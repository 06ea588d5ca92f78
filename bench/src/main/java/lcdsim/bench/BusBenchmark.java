package lcdsim.bench;

import java.io.OutputStream;
import java.util.Random;
import lcdsim.Pin;
import lcdsim.host.BusMaster;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A thousand bytes into RAM: edge by edge through the master, the checker and the decoder, or as a
 * steady burst with its edges traced.
 */
@State(Scope.Thread)
public class BusBenchmark {
  private static final int BYTES = 1000;

  @Param({"spi4", "i8080", "i2c"})
  public String bus = "";

  private final int[] data = new Random(1).ints(BYTES, 0, 256).toArray();

  @Param({"edges", "traced"})
  public String way = "";

  @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
  private BusMaster master;

  @Setup
  public void setUp() {
    Session session = Workload.showingNoise("st7539", bus);
    if (way.equals("traced")) {
      new Trace(session, TraceOptions.EVERYTHING, OutputStream.nullOutputStream(), false);
    } else {
      // A watcher of the pins keeps the master from leaving out any edge.
      session.simulation().task(() -> {}, session.pins().slice(session.pins().host(), Pin.RST));
    }
    master = session.master();
  }

  @Benchmark
  public void write() {
    master.write(true, data, BYTES);
  }
}
