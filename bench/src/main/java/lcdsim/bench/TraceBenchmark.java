package lcdsim.bench;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import lcdsim.chip.scan.Scan;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Two frames of noise, one of each polarity, traced into a null sink; and a bare loop that only
 * stores the same tokens, as the yardstick.
 */
@State(Scope.Thread)
public class TraceBenchmark {
  private static final int FRAMES = 2;
  private static final int STILL_FRAMES = 76;
  private static final int BLOCK = 256 << 10;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** A chip that is being traced. */
  @State(Scope.Thread)
  public static class Traced {
    @Param({"st7586s", "st7539", "st7591", "st7592", "st7529"})
    public String chip = "";

    @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
    Session session;

    @Setup
    public void setUp() {
      session = Workload.showingNoise(chip, "i8080");
      new Trace(session, TraceOptions.EVERYTHING, OutputStream.nullOutputStream(), false);
      Workload.runFrames(session, 1);
    }
  }

  private final byte[] block = new byte[BLOCK + Long.BYTES];

  /** Up to seven bytes of text each, with their count in the top byte. */
  private long[] tokens = {};

  /** Takes the tokens from the ST7586S's own trace. */
  @Setup
  public void setUp() {
    Session session = Workload.showingNoise("st7586s", "i8080");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Trace trace = new Trace(session, TraceOptions.EVERYTHING, out, false);
    Workload.runFrames(session, 1);
    long from = session.simulation().now();
    Workload.runFrames(session, FRAMES);
    long to = session.simulation().now();
    trace.finish();
    String vcd = out.toString(StandardCharsets.US_ASCII);
    String frames = vcd.substring(vcd.indexOf("#" + from + "\n"), vcd.indexOf("#" + to + "\n"));
    tokens = frames.lines().flatMapToLong(line -> tokensOf(line + "\n")).toArray();
  }

  /** Every frame goes through the scan and the change detection, as while the bus is busy. */
  @Benchmark
  public void scanned(Traced traced) {
    Workload.runFrames(traced.session, FRAMES);
  }

  /** A second of a still picture, as a script's wait traces it; the score is for two frames. */
  @Benchmark
  @OperationsPerInvocation(STILL_FRAMES / FRAMES)
  public void still(Traced traced) {
    Scan scan = traced.session.chip().scan();
    long ticks = STILL_FRAMES * scan.drive().ticksPerFrame(scan.plan().orElseThrow());
    traced.session.simulation().runUntil(scan.timeOfTickInFrame(ticks));
  }

  @Benchmark
  public byte[] bareLoop() {
    int size = 0;
    for (long token : tokens) {
      LONGS.set(block, size, token);
      size += (int) (token >>> 56);
      if (size > BLOCK) {
        size = 0;
      }
    }
    return block;
  }

  private static LongStream tokensOf(String text) {
    int length = Math.min(text.length(), Long.BYTES - 1);
    long token = (long) length << 56;
    for (int i = 0; i < length; i++) {
      token |= (long) text.charAt(i) << (8 * i);
    }
    LongStream rest =
        length < text.length() ? tokensOf(text.substring(length)) : LongStream.empty();
    return LongStream.concat(LongStream.of(token), rest);
  }
}
