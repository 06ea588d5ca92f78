package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tracing twenty seconds of ST7586S redraws, from each kind of input and to each format. */
final class ChangingPictures {
  private static final int PICTURES = 200;
  private static final int FILE_RUNS = 2;
  private static final String NULL_SINK = "/dev/null";

  private ChangingPictures() {}

  @BenchRows("release")
  static void againstTheRelease(BenchHarness harness) throws Exception {
    String release = Baseline.launcher(harness);
    Path spi = redraws(harness, "spi4");
    compare(harness, release, "on `spi4`", 3, spi);
    compare(harness, release, "on `i8080`", 2, redraws(harness, "i8080"));
    compare(harness, release, "on `spi4`, pads only", 5, spi, "--signals", "COM*,SEG*");
    Path small = AgainstLimits.smallScript(harness);
    double[] best =
        harness.inTurns(List.of(LCDSIM, "check", small), List.of(release, "check", small));
    BenchHarness.faster(
        "`check` of a small script, against " + Baseline.COMMIT, best[0], best[1], 1.15);
  }

  /** The outputs are files here, since a file's name chooses its format. */
  @BenchRows("formats")
  static void formats(BenchHarness harness) throws Exception {
    for (String bus : List.of("spi4", "i8080")) {
      Path script = redraws(harness, bus);
      String work = "20 s of ST7586S redraws on `" + bus + "` ";
      harness.once(
          LCDSIM,
          "run",
          script,
          "--frames",
          0,
          "--signals",
          "RST,CS,A0,SCL,SDA,WR,RD,D",
          "--vcd",
          "capture.vcd");
      harness.once("sync", "capture.vcd");
      double toVcd = trace(harness, LCDSIM, script, "a.vcd");
      BenchHarness.within(
          work + "to an FST, against a VCD", trace(harness, LCDSIM, script, "a.fst"), toVcd, 2);
      BenchHarness.within(
          work + "from a VCD capture, against the script",
          trace(harness, LCDSIM, harness.file("capture.vcd"), "a.vcd"),
          toVcd,
          2);
      BenchHarness.within(
          "The same to a null sink",
          trace(harness, LCDSIM, harness.file("capture.vcd"), NULL_SINK),
          trace(harness, LCDSIM, script, NULL_SINK));
    }
  }

  private static void compare(
      BenchHarness harness,
      String release,
      String how,
      double target,
      Path script,
      String... options)
      throws IOException, InterruptedException {
    BenchHarness.faster(
        "20 s of ST7586S redraws " + how + ", to a null sink, against " + Baseline.COMMIT,
        trace(harness, LCDSIM, script, NULL_SINK, options),
        trace(harness, release, script, NULL_SINK, options),
        target);
  }

  private static Path redraws(BenchHarness harness, String bus) throws IOException {
    return new Workload("st7586s").redraws(harness.file(bus + ".lcd"), bus, PICTURES);
  }

  private static double trace(
      BenchHarness harness, String launcher, Path input, String output, String... options)
      throws IOException, InterruptedException {
    List<Object> command =
        new ArrayList<>(List.of(launcher, "run", input, "--frames", 0, "--vcd", output));
    command.addAll(List.of(options));
    if (output.equals(NULL_SINK)) {
      return harness.time(command.toArray()).seconds();
    }
    double best = Double.MAX_VALUE;
    for (int run = 0; run < FILE_RUNS; run++) {
      best = Math.min(best, harness.once(command.toArray()).seconds());
      // Or the next run would wait for the disk to take this one's gigabytes.
      Files.delete(harness.file(output));
    }
    return best;
  }
}
