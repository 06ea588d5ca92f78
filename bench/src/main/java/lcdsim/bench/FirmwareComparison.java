package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** AVR firmware against the clock: examples/avr's sketches, changed to redraw without a pause. */
final class FirmwareComparison {
  private static final int SECONDS = 4;
  private static final Path EXAMPLES = BenchHarness.ROOT.resolve("examples/avr");

  private FirmwareComparison() {}

  @BenchRows("firmware")
  static void sketches(BenchHarness harness) throws IOException, InterruptedException {
    compare(harness, "`SPI` at 4 MHz", redrawing("spi_sketch"), "RST=D8,A0=D9,CS=D10");
    compare(harness, "`Wire` at 100 kHz", redrawing("wire_sketch"), "RST=D8");
  }

  /** Each bus as busy as the MCU can keep it. */
  @BenchRows(value = "firmware-saturated", slow = true)
  static void saturated(BenchHarness harness) throws IOException, InterruptedException {
    String spi =
        changed(changed(redrawing("spi_sketch"), "4000000", "8000000"), "rings(x, page)", "x");
    compare(harness, "`SPI` at 8 MHz, with nothing to compute", spi, "RST=D8,A0=D9,CS=D10");
    compare(
        harness,
        "`Wire` at 400 kHz",
        changed(redrawing("wire_sketch"), "100000", "400000"),
        "RST=D8");
  }

  private static String redrawing(String name) throws IOException {
    String sketch = Files.readString(EXAMPLES.resolve(name).resolve(name + ".ino"));
    return changed(sketch, "void loop() {}", "void loop() { draw(); }");
  }

  private static String changed(String sketch, String old, String replacement) {
    BenchHarness.require(sketch.contains(old), "the example no longer has " + old);
    return sketch.replace(old, replacement);
  }

  private static void compare(BenchHarness harness, String bus, String sketch, String map)
      throws IOException, InterruptedException {
    harness.write("redraw.ino", sketch);
    String elf = "avr/uno/redraw.elf";
    harness.once("make", "-f", EXAMPLES.resolve("Makefile"), "OUT=avr", elf);
    BenchHarness.Timed run =
        harness.time(
            BenchHarness.LCDSIM,
            "check",
            elf,
            "--chip=st7539",
            "--panel=192x64",
            "--mcu-clock=16MHz",
            "--map=" + map,
            "--until=" + SECONDS + "s");
    BenchHarness.require(run.output().contains("synthesised"), "the sketch sent nothing");
    BenchHarness.faster(
        "A 16 MHz Arduino that redraws over " + bus + ", against real time",
        run.seconds(),
        SECONDS,
        1);
  }
}
