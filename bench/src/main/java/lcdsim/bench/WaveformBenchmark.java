package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdsim.io.Scratch;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.diff.DiffOptions;
import lcdsim.vcd.diff.WaveformDiff;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Reading and comparing 40 frames of ST7586S noise, 2.7 million changes. What they allocate is the
 * buffers of the open files, whatever their length.
 */
@State(Scope.Thread)
public class WaveformBenchmark {
  private static final int FRAMES = 40;

  private Path folder = Path.of("");

  @Setup
  public void setUp() throws IOException {
    folder = Scratch.folder();
    for (String name : List.of("a.vcd", "a.fst")) {
      Session session = Workload.showingNoise("st7586s", "i8080");
      try (TraceFiles trace =
          new TraceFiles(session, TraceOptions.EVERYTHING, folder.resolve(name))) {
        Workload.runFrames(session, 1 + FRAMES);
        trace.commit(List.of());
      }
    }
  }

  @TearDown
  public void tearDown() {
    Scratch.delete(folder);
  }

  @Benchmark
  public long readVcd() {
    return read("a.vcd");
  }

  @Benchmark
  public long readFst() {
    return read("a.fst");
  }

  @Benchmark
  public long diff() {
    try (Waveform a = Waveforms.open(folder.resolve("a.vcd"));
        Waveform b = Waveforms.open(folder.resolve("a.vcd"))) {
      return WaveformDiff.compare(a, b, DiffOptions.EXACT).changes();
    }
  }

  private long read(String name) {
    long sum = 0;
    try (Waveform waveform = Waveforms.open(folder.resolve(name))) {
      while (waveform.next()) {
        sum += waveform.value();
      }
    }
    return sum;
  }
}
