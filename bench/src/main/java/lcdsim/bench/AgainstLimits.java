package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.io.Units;

/** Against what no program can beat: the disk, the JVM's own start, and linear growth. */
final class AgainstLimits {
  private static final String SMALL_HEAP = "JAVA_OPTS=-Xmx128m";

  private AgainstLimits() {}

  /** The empty program that {@link #startUp} times. */
  public static void main(String[] args) {}

  /** Both sides end with their bytes on the disk, not merely in the page cache. */
  @BenchRows(value = "file", slow = true)
  static void file(BenchHarness harness) throws Exception {
    Path script = harness.write("noise.lcd", new Workload("st7586s").noise("i8080") + "wait 10s");
    String run = "\"$0\" run \"$1\" --frames 0 --vcd noise.vcd && sync noise.vcd";
    double ours = harness.time("sh", "-c", run, LCDSIM, script).seconds();
    long bytes = Files.size(harness.file("noise.vcd"));
    double disk =
        harness
            .time(
                "dd",
                "if=/dev/zero",
                "of=zeros",
                "bs=1M",
                "iflag=count_bytes",
                "count=" + bytes,
                "conv=fsync")
            .seconds();
    String work = "10 s of ST7586S noise to a file of " + bytes / 1_000_000 + " MB, against `dd`";
    BenchHarness.within(work, ours, disk);
  }

  @BenchRows("startup")
  static void startUp(BenchHarness harness) throws Exception {
    Object classes = BenchHarness.ROOT.resolve("bench/target/classes");
    double[] best =
        harness.inTurns(
            List.of(LCDSIM, "check", smallScript(harness)),
            List.of(
                BenchHarness.JAVA,
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                classes,
                AgainstLimits.class.getName()));
    BenchHarness.within(
        "`check` of a small script, against an empty Java program", best[0], best[1]);
  }

  static Path smallScript(BenchHarness harness) throws IOException {
    return harness.write(
        "small.lcd",
        "chip st7586s\nreset 10us\nwait 120ms\ncmd 11 D0\ndata 1D\ncmd 2C\ndata 00*20480\ncmd 29");
  }

  @BenchRows(value = "scale", slow = true)
  static void scale(BenchHarness harness) throws Exception {
    double[] check = new double[2];
    double[] trace = new double[2];
    Path capture = harness.file("capture.vcd");
    String traced = "";
    for (int i = 0; i < 2; i++) {
      int factor = i == 0 ? 1 : 10;
      Path redraws =
          new Workload("st7586s").redraws(harness.file("redraw.lcd"), "spi4", 16 * factor);
      harness.once(LCDSIM, "run", redraws, "--signals", "RST,CS,A0,SCL,SDA", "--vcd", capture);
      check[i] = harness.time("env", SMALL_HEAP, LCDSIM, "check", capture).seconds();
      Path noise =
          harness.write(
              "noise.lcd", new Workload("st7586s").noise("i8080") + "wait " + 27 * factor + "s");
      trace[i] =
          harness.time("env", SMALL_HEAP, LCDSIM, "run", noise, "--vcd", "/dev/null").seconds();
      traced =
          harness
              .once(
                  "sh",
                  "-c",
                  "\"$0\" run \"$1\" --vcd /dev/fd/3 3>&1 >/dev/null 2>&1 | wc -c",
                  LCDSIM,
                  noise)
              .output();
    }
    String against = " GB in a 128 MB heap, against a tenth of it";
    BenchHarness.within(
        "`check` of " + Units.fixed(Files.size(capture) / 1e9, 2) + against,
        check[1],
        check[0],
        11);
    BenchHarness.within(
        "Tracing " + Units.fixed(Double.parseDouble(traced.strip()) / 1e9, 1) + against,
        trace[1],
        trace[0],
        11);
  }
}
