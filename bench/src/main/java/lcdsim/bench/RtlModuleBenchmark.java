package lcdsim.bench;

import lcdsim.kernel.Clock;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Time;
import lcdsim.rtl.RtlModule;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One clock edge of the example's SPI host, which sends without a pause, in the kernel. */
@State(Scope.Thread)
public class RtlModuleBenchmark {
  private static final int EDGES = 1000;
  private static final long HERTZ = 50_000_000;
  private static final long HALF_PERIOD = Time.seconds(0.5 / HERTZ);

  private final Simulation simulation = new Simulation();

  @Setup
  public void setUp() {
    RtlModule host =
        RtlModule.builder("spi_host")
            .sources(BenchHarness.ROOT.resolve("examples/rtl-test/rtl/spi_host.sv"))
            .parameter("DIVIDE", 2)
            .build(simulation, "host");
    Signal clk = simulation.signal(1);
    host.tie("valid", 1).tie("is_data", 1).tie("value", 0x5A).port("clk").bind(clk);
    host.port("mosi").bind(simulation.resolvedSignal("sda", 1));
    Clock clock = new Clock(simulation);
    clock.drive(clk);
    clock.start(HERTZ);
  }

  @TearDown
  public void tearDown() {
    simulation.close();
  }

  @Benchmark
  @OperationsPerInvocation(EDGES)
  public void edge() {
    simulation.runFor(EDGES * HALF_PERIOD);
  }
}
