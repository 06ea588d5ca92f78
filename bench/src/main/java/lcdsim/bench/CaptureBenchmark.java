package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.input.Inputs;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * A sigrok session of {@link RedrawTraffic} through the checker and into RAM. The two lengths
 * allocate the same: a chip, and the buffers of one open file.
 */
@State(Scope.Thread)
public class CaptureBenchmark {
  @Param({"1", "2"})
  public int seconds;

  private Path file = Path.of("");

  @Setup
  public void setUp() throws IOException {
    file = TrafficFiles.write(Files.createTempFile("lcdsim-bench", ".sr"), seconds, false);
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public long play() {
    Options options = new Options();
    options.chip = "st7586s";
    try (Input input = Inputs.open(file.toString(), options)) {
      Session session = new Session(input.setup());
      input.play(session);
      return session.simulation().now();
    }
  }
}
