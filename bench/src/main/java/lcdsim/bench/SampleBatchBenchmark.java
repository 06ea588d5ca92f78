package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.vcd.SampleReader;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Reading half a second of {@link RedrawTraffic} with jitter, two million changes, in batches and
 * singly. What it allocates is the buffers of one open file, whatever the file's length.
 */
@State(Scope.Thread)
public class SampleBatchBenchmark {
  @Param({"sr", "sal", "csv"})
  public String format = "";

  private final long[] times = new long[4096];
  private final long[] levels = new long[times.length];
  private Path file = Path.of("");

  @Setup
  public void setUp() throws IOException {
    file = TrafficFiles.write(Files.createTempFile("lcdsim-bench", "." + format), 0.5, true);
  }

  @TearDown
  public void tearDown() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public long batches() {
    long sum = 0;
    try (Waveform waveform = Waveforms.open(file)) {
      SampleReader samples = waveform.samples().orElseThrow();
      for (int count; (count = samples.read(times, levels)) > 0; ) {
        sum += times[count - 1] + levels[count - 1];
      }
    }
    return sum;
  }

  @Benchmark
  public long singly() {
    long sum = 0;
    try (Waveform waveform = Waveforms.open(file)) {
      while (waveform.next()) {
        sum += waveform.value();
      }
    }
    return sum;
  }
}
