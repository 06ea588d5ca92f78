package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * {@code check} of ten seconds of {@link RedrawTraffic}, 49 million clock edges, in each format.
 */
final class BusyCaptures {
  private static final double SECONDS = 10;

  private BusyCaptures() {}

  @BenchRows("session")
  static void sessions(BenchHarness harness) throws Exception {
    for (boolean jitter : new boolean[] {false, true}) {
      String traffic = jitter ? "with jitter and select toggling each byte" : "of steady redraws";
      Path sigrok = TrafficFiles.write(harness.file("busy.sr"), SECONDS, jitter);
      Path saleae = TrafficFiles.write(harness.file("busy.sal"), SECONDS, jitter);
      BenchHarness.Timed ofSigrok = check(harness, LCDSIM, sigrok);
      BenchHarness.Timed ofSaleae = check(harness, LCDSIM, saleae);
      requireSameMargins(ofSigrok, ofSaleae);
      // The shell discards the samples, so that writing them is no part of the peer's time.
      double unzip = harness.time("sh", "-c", "unzip -p busy.sr > /dev/null").seconds();
      BenchHarness.within(
          "`check` of a sigrok session " + traffic + ", against `unzip -p`",
          ofSigrok.seconds(),
          unzip,
          jitter ? 3 : 2);
      BenchHarness.within(
          "The same as a Saleae session, against the sigrok session",
          ofSaleae.seconds(),
          ofSigrok.seconds(),
          1);
    }
  }

  @BenchRows("exports")
  static void exports(BenchHarness harness) throws Exception {
    String baseline = Baseline.launcher(harness);
    for (String format : List.of("vcd", "csv")) {
      Path file = TrafficFiles.write(harness.file("busy." + format), SECONDS, false);
      BenchHarness.Timed ours = check(harness, LCDSIM, file);
      BenchHarness.Timed earlier = check(harness, baseline, file);
      Files.delete(file);
      requireSameMargins(ours, earlier);
      BenchHarness.faster(
          "`check` of steady redraws as "
              + format.toUpperCase(Locale.ROOT)
              + ", against "
              + Baseline.COMMIT,
          ours.seconds(),
          earlier.seconds(),
          3);
    }
  }

  private static BenchHarness.Timed check(BenchHarness harness, String launcher, Path file)
      throws IOException, InterruptedException {
    return harness.time(launcher, "check", file, "--chip", "st7586s");
  }

  private static void requireSameMargins(BenchHarness.Timed one, BenchHarness.Timed other) {
    BenchHarness.require(
        !margins(one).isEmpty() && margins(one).equals(margins(other)),
        "the margins differ:\n" + one.output() + other.output());
  }

  private static List<String> margins(BenchHarness.Timed run) {
    return run.output()
        .lines()
        .filter(line -> line.endsWith(" ok"))
        .map(line -> line.replaceAll(" +", " "))
        .toList();
  }
}
