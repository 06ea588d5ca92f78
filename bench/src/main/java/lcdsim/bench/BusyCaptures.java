package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
      BenchHarness.Timed ofSigrok = check(harness, sigrok);
      BenchHarness.Timed ofSaleae = check(harness, saleae);
      requireSameMargins(ofSigrok, ofSaleae);
      // The shell discards the samples, so that writing them is no part of the peer's time.
      double unzip = harness.time("sh", "-c", "unzip -p busy.sr > /dev/null").seconds();
      BenchHarness.within(
          "`check` of a sigrok session " + traffic + ", against `unzip -p`",
          ofSigrok.seconds(),
          unzip);
      BenchHarness.within(
          "The same as a Saleae session, against the sigrok session",
          ofSaleae.seconds(),
          ofSigrok.seconds());
    }
  }

  @BenchRows("exports")
  static void exports(BenchHarness harness) throws Exception {
    List<BenchHarness.Timed> checks = new ArrayList<>();
    for (String format : List.of("vcd", "csv")) {
      Path file = TrafficFiles.write(harness.file("busy." + format), SECONDS, false);
      BenchHarness.Timed ours = check(harness, file);
      double words = harness.bestOf(1, "env", "LC_ALL=C", "wc", "-w", file).seconds();
      Files.delete(file);
      checks.add(ours);
      BenchHarness.within(
          "`check` of steady redraws as " + format.toUpperCase(Locale.ROOT) + ", against `wc -w`",
          ours.seconds(),
          words);
    }
    requireSameMargins(checks.get(0), checks.get(1));
  }

  private static BenchHarness.Timed check(BenchHarness harness, Path file)
      throws IOException, InterruptedException {
    return harness.time(LCDSIM, "check", file, "--chip", "st7586s");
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
