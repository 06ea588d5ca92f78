package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The last release of lcdsim, as the peer in rows that measure a speed-up. */
final class Baseline {
  static final String COMMIT = "df10041";

  private Baseline() {}

  /**
   * Its launcher: the one that LCDSIM_BASELINE names, or else that of a copy from git, which is
   * built on its first use and then kept.
   */
  static String launcher(BenchHarness harness) throws IOException, InterruptedException {
    String given = System.getenv("LCDSIM_BASELINE");
    if (given != null) {
      return BenchHarness.ROOT.resolve(given).toString();
    }
    Path copy = BenchHarness.ROOT.resolve("bench/target/baseline-" + COMMIT);
    Path launcher = copy.resolve("lcdsim");
    if (!Files.exists(launcher)) {
      Path archive = harness.file("baseline.tar");
      harness.once("git", "-C", BenchHarness.ROOT, "archive", "--output", archive, COMMIT);
      harness.once("tar", "-xf", archive, "-C", Files.createDirectories(copy));
    }
    harness.once(launcher, "--version");
    return launcher.toString();
  }
}
