package lcdsim.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.input.script.Script;
import lcdsim.kernel.Time;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.StimulusFile;
import lcdsim.session.Chips;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One batch through JNI into the ST7586S's RTL, which shows noise. An empty one is the call alone.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class JniBatchBenchmark {
  private static final int OUTPUT_RECORDS = 4096;
  private static final int HEADER_BYTES = 16;

  @Param({"0", "1000"})
  public int microseconds;

  private final LongBuffer batch = direct(4);
  private final LongBuffer outputs = direct(OUTPUT_RECORDS * 128);
  private RtlChip rtl;
  private long time;
  private long inputs;

  @Setup
  public void setUp() throws IOException {
    Path file = Files.createTempFile("lcdsim", ".stimulus");
    try (Script script = Workload.open(new Workload("st7586s").noise("i8080"))) {
      StimulusFile.write(script, 0, file);
    }
    ByteBuffer stimulus = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    Files.delete(file);
    rtl =
        new Verilator(line -> {})
            .library(Design.reference(Chips.named("st7586s")))
            .newChip(stimulus.getInt(8), stimulus.getInt(12));
    for (stimulus.position(HEADER_BYTES); stimulus.hasRemaining(); ) {
      time = stimulus.getLong();
      inputs = stimulus.getLong();
      rtl.run(batch.put(0, time).put(1, inputs), 1, outputs, OUTPUT_RECORDS);
    }
  }

  @TearDown
  public void tearDown() {
    rtl.close();
  }

  @Benchmark
  public int batch() {
    batch.put(0, time).put(1, inputs);
    time += Time.us(microseconds);
    return rtl.run(batch.put(2, time).put(3, inputs), 2, outputs, OUTPUT_RECORDS);
  }

  private static LongBuffer direct(int longs) {
    return ByteBuffer.allocateDirect(longs * Long.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer();
  }
}
