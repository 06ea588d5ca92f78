package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;

/** Short scripts that could run for long, each against the nearest one that cannot. */
final class SmallInputs {
  private static final double MAX_GIF_SECONDS = 5;

  /** What counts as equal, given the scatter of whole processes. */
  private static final double AS_CHEAP = 1.2;

  private SmallInputs() {}

  @BenchRows("gif")
  static void gif(BenchHarness harness) throws Exception {
    Workload workload = new Workload("st7586s");
    Path still = harness.write("still.lcd", workload.noise("i8080") + "wait 100s");
    BenchHarness.within(
        "`--gif` of a picture that stays still for 100 s, against `--png`",
        harness.time(LCDSIM, "run", still, "--gif", "a.gif").seconds(),
        harness.time(LCDSIM, "run", still, "--png", "a.png").seconds(),
        2);
    Path redraws = workload.redraws(harness.file("redraw.lcd"), "spi4", 30);
    double seconds =
        harness.time(LCDSIM, "run", redraws, "--gif", "a.gif", "--scale", 16).seconds();
    BenchHarness.row(
        "`--gif --scale 16` of 30 redraws with noise",
        BenchHarness.seconds(seconds),
        "",
        "",
        BenchHarness.seconds(MAX_GIF_SECONDS),
        seconds <= MAX_GIF_SECONDS);
  }

  @BenchRows("bytes")
  static void repeatedBytes(BenchHarness harness) throws Exception {
    double peer = tenMillionBytes(harness, "st7586s", Bus.SPI4);
    for (ChipSpec chip : Chips.all()) {
      for (Bus bus : chip.buses()) {
        BenchHarness.within(
            "`data 00*10000000`, "
                + chip.title()
                + " on `"
                + bus.id()
                + "`, against the ST7586S on `spi4`",
            tenMillionBytes(harness, chip.id(), bus),
            peer,
            2);
      }
    }
  }

  @BenchRows("extclock")
  static void externalClock(BenchHarness harness) throws Exception {
    String start = new Workload("st7591").noise("spi4");
    String external = new Workload("st7591").noise("spi4\nstrap CLS 0\nextclock 20MHz");
    double[] best =
        harness.inTurns(
            check(harness.write("external.lcd", external + "wait 10s")),
            check(harness.write("own.lcd", start + "wait 10s")));
    BenchHarness.within(
        "10 s of the ST7591 with `extclock 20MHz`, against its own oscillator",
        best[0],
        best[1],
        AS_CHEAP);
  }

  private static double tenMillionBytes(BenchHarness harness, String chip, Bus bus)
      throws IOException, InterruptedException {
    Workload workload = new Workload(chip);
    Path script =
        harness.write(
            "small.lcd", workload.noise(bus.id()) + workload.picture() + "data 00*10000000");
    return harness.bestOf(2, check(script).toArray()).seconds();
  }

  /** These scripts overrun the RAM or the clock's range, so a verdict of either kind will do. */
  private static List<Object> check(Path script) {
    return List.of("sh", "-c", "\"$0\" check \"$1\" || [ $? = 1 ]", LCDSIM, script);
  }
}
