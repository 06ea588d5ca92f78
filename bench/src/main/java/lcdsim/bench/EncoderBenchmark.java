package lcdsim.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lcdsim.Picture;
import lcdsim.io.Scratch;
import lcdsim.output.gif.GifWriter;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A frame of ST7586S noise into an endless FST, and its picture into an endless GIF. */
public class EncoderBenchmark {
  /** A chip that is being traced to FST. */
  @State(Scope.Thread)
  public static class Traced {
    final Session session = Workload.showingNoise("st7586s", "i8080");
    private Path folder = Path.of("");

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    private TraceFiles trace;

    @Setup
    public void setUp() throws IOException {
      folder = Scratch.folder();
      trace = new TraceFiles(session, TraceOptions.EVERYTHING, folder.resolve("a.fst"));
      Workload.runFrames(session, 300); // Until both blocks have their buffers.
    }

    @TearDown
    public void tearDown() {
      trace.commit(List.of());
      Scratch.delete(folder);
    }
  }

  /** A GIF at the largest scale. */
  @State(Scope.Thread)
  public static class Animation {
    private final Random random = new Random(1);
    final Picture picture = Picture.of(384, 160, (x, y) -> 85 * random.nextInt(4));

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    GifWriter gif;

    @Setup
    public void setUp() throws IOException {
      gif = new GifWriter(OutputStream.nullOutputStream(), picture.width(), picture.height(), 16);
    }
  }

  @Benchmark
  public void fstFrame(Traced traced) {
    Workload.runFrames(traced.session, 1);
  }

  @Benchmark
  public void gifPicture(Animation animation) throws IOException {
    animation.gif.add(animation.picture, 2);
  }
}
