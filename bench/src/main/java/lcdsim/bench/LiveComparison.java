package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.Units;

/** Write traffic to a live device, as a whole process with lcdsim's start and report. */
final class LiveComparison {
  private static final double TARGET_EDGES_A_SECOND = 2e6;
  private static final Pattern EDGES = Pattern.compile("(\\d+) edges");

  private LiveComparison() {}

  @BenchRows("live-c")
  static void fromC(BenchHarness harness) throws IOException, InterruptedException {
    build(harness, "c", "cc", "-O2", "-o", "writer", source("c/live_writer.c"));
    for (String bus : List.of("spi4", "i8080")) {
      row(harness, "C", bus, harness.file("writer"));
    }
  }

  @BenchRows("live-verilator")
  static void fromVerilator(BenchHarness harness) throws IOException, InterruptedException {
    build(harness, "verilator", "verilator", "--binary", "-j", 2, source("verilog/live_writer.sv"));
    for (String bus : List.of("spi4", "i8080")) {
      row(harness, "Verilator", bus, harness.file("obj_dir/Vlive_writer"));
    }
  }

  /** The test bench is cocotb's side of the link, without a simulator. */
  @BenchRows("reports")
  static void reports(BenchHarness harness) throws IOException, InterruptedException {
    BenchHarness.within(
        "`REPORT`, which is cocotb's `findings()`, asked 2,000 times, against 500",
        askForReports(harness, 2000),
        askForReports(harness, 500),
        4.4);
  }

  private static double askForReports(BenchHarness harness, int count)
      throws IOException, InterruptedException {
    String output =
        harness
            .once(
                "env",
                "LCDSIM=" + BenchHarness.LCDSIM,
                "PYTHONPATH=" + BenchHarness.ROOT.resolve("links/python"),
                BenchHarness.ROOT.resolve(".venv/bin/python"),
                source("python/ask_for_reports.py"),
                count)
            .output();
    return Double.parseDouble(
        output.lines().filter(line -> line.matches("[0-9.]+")).findFirst().orElseThrow());
  }

  private static Path source(String name) {
    return BenchHarness.ROOT.resolve("bench/src/main").resolve(name);
  }

  private static void build(BenchHarness harness, String route, Object... compiler)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(compiler));
    String flags = harness.once(BenchHarness.LCDSIM, "link", route).output();
    command.addAll(List.of(flags.strip().split(" ", -1)));
    harness.once(command.toArray());
  }

  private static void row(BenchHarness harness, String route, String bus, Path program)
      throws IOException, InterruptedException {
    String options = "LCDSIM_OPTIONS=--chip st7539 --strict --bus " + bus;
    BenchHarness.Timed run =
        harness.once("env", "LCDSIM=" + BenchHarness.LCDSIM, options, program, "+" + bus);
    Matcher edges = EDGES.matcher(run.output());
    BenchHarness.require(edges.find() && run.output().contains("PASS"), run.output());
    double rate = Long.parseLong(edges.group(1)) / run.seconds();
    BenchHarness.row(
        "Live writes from " + route + " on " + bus + ", " + edges.group(),
        BenchHarness.seconds(run.seconds()),
        "",
        Units.fixed(rate / 1e6, 1) + " million edges a second",
        "2 million",
        rate >= TARGET_EDGES_A_SECOND);
  }
}
