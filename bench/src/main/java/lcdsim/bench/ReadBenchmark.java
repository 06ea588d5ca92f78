package lcdsim.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reading every change of a VCD of 40 frames, from memory. */
@State(Scope.Thread)
public class ReadBenchmark {
  private byte[] vcd = {};

  @Setup
  public void setUp() {
    Session session = Workload.showingNoise("st7586s", "i8080");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Trace trace = new Trace(session, TraceOptions.EVERYTHING, out, false);
    Workload.runFrames(session, 1 + 40);
    trace.finish();
    vcd = out.toByteArray();
  }

  @Benchmark
  public long read() {
    long sum = 0;
    try (Waveform waveform = Waveforms.open(new ByteArrayInputStream(vcd), "trace")) {
      while (waveform.next()) {
        sum += waveform.value();
      }
    }
    return sum;
  }
}
