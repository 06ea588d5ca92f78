package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.io.Units;

/** Writing, checking and comparing the trace of ten seconds of a still ST7586S noise picture. */
final class LongTraces {
  private LongTraces() {}

  @BenchRows("fst")
  static void fst(BenchHarness harness) throws Exception {
    trace(harness, "noise.vcd");
    BenchHarness.faster(
        "10 s of ST7586S noise to FST, against `vcd2fst` of its VCD",
        trace(harness, "ours.fst"),
        harness.once("vcd2fst", "noise.vcd", "theirs.fst").seconds(),
        8);
    // This fails unless the two hold the same.
    harness.once(LCDSIM, "diff", "ours.fst", "theirs.fst");
    double ours = Files.size(harness.file("ours.fst")) / 1e6;
    double theirs = Files.size(harness.file("theirs.fst")) / 1e6;
    BenchHarness.row(
        "The size of that FST",
        Units.fixed(ours, 2) + " MB",
        Units.fixed(theirs, 2) + " MB",
        Units.fixed(ours / theirs, 2) + "× the size",
        "2×",
        ours <= 2 * theirs);
    BenchHarness.faster(
        "`check` of that FST, against `fst2vcd` of it",
        harness.time(LCDSIM, "check", "ours.fst").seconds(),
        harness.once("fst2vcd", "-f", "ours.fst", "-o", "/dev/null").seconds());
  }

  @BenchRows("diff")
  static void diff(BenchHarness harness) throws Exception {
    trace(harness, "a.vcd");
    Files.copy(harness.file("a.vcd"), harness.file("b.vcd"));
    harness.once("sync", "a.vcd", "b.vcd");
    BenchHarness.Timed ours = harness.time(LCDSIM, "diff", "a.vcd", "b.vcd");
    double words = harness.once("env", "LC_ALL=C", "wc", "-w", "a.vcd", "b.vcd").seconds();
    long megabytes = Files.size(harness.file("a.vcd")) / 1_000_000;
    BenchHarness.within(
        "`diff` of two VCDs of " + megabytes + " MB, against `wc -w`", ours.seconds(), words);
  }

  private static double trace(BenchHarness harness, String file)
      throws IOException, InterruptedException {
    Path script = harness.write("noise.lcd", new Workload("st7586s").noise("i8080") + "wait 10s");
    int runs = file.endsWith(".fst") ? 3 : 1;
    return harness.bestOf(runs, LCDSIM, "run", script, "--frames", 0, "--vcd", file).seconds();
  }
}
