package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Picture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What docs/guides/platforms.md promises. The programs are in src/test/platforms and the examples.
 */
class PlatformLinksTest {
  private static final String BOARD = "--chip st7539 --json live.json --png live.png ";
  private static final String UNO_BY_HAND = "--map RST=8,A0=9,CS=10,SDA=11,SCL=13";
  private static final String STM32_SPI = "--map RST=PA2,A0=PA3,CS=PA4";

  @TempDir static Path folder;
  private static LiveRuns runs;
  private static String stm32;

  @BeforeAll
  static void compile() throws Exception {
    runs = LiveRuns.in(folder);
    stm32 = LiveRuns.flagsOf("stm32");
    String commands =
        """
        set -e
        examples=$ROOT/examples/platforms tests=$ROOT/cli/src/test/platforms
        strict="-Wall -Wextra -Werror"
        c++ $strict %1$s -o arduino-example
        cc $strict "$examples"/stm32/*.c %3$s -o stm32-example
        cc $strict "$examples/esp-idf/main.c" %4$s -o esp-idf-example
        c++ $strict %2$s -o arduino
        cc $strict "$tests/stm32.c" %3$s -o stm32
        cc $strict -O2 "$tests/esp_idf.c" %4$s -o esp-idf
        """;
    runs.run(
            "",
            commands.formatted(
                sketch("examples/platforms/arduino/ripples/ripples.ino"),
                sketch("cli/src/test/platforms/scenarios"),
                stm32,
                LiveRuns.flagsOf("esp-idf")))
        .expect(0);
  }

  /** ArchiveIT runs the faulty twins. */
  @ParameterizedTest
  @CsvSource({
    "arduino, 'RST=8,A0=9,CS=10', 64, 32, 69, 32",
    "stm32, 'RST=PA2,A0=PA3,CS=PA4 --bus-clock 8MHz', 0, 0, 16, 0",
    "esp-idf, 'RST=4,A0=2', 1, 2, 1, 3"
  })
  void theExamplesDraw(String platform, String map, int darkX, int darkY, int lightX, int lightY)
      throws Exception {
    String options = "--panel 128x64 --strict --map " + map;
    runs.run(BOARD + options, "./" + platform + "-example").expect(0);

    assertThat(runs.picture().grey(darkX, darkY)).isZero();
    assertThat(runs.picture().grey(lightX, lightY)).isEqualTo(255);
  }

  @Test
  void whatOnlyFastCodeBreaksIsUnresolvedUntilItsSpeedIsGiven() throws Exception {
    run("arduino", "bang", UNO_BY_HAND).expect(0);
    assertDrawsTheRamp();
    Json period = finding("tSCYC");
    assertThat(runs.report().get("findings").each("severity")).containsOnly("unresolved");
    assertThat(period.get("hint").value().toString()).contains("--gpio-time");
    assertThat(period.get("location").value().toString()).startsWith("byShiftOut (ways.ino:3) < ");
    assertThat(runs.report().get("margins").withRule("tSCYC").get("status").value())
        .isEqualTo("unresolved");

    run("arduino", "bang", UNO_BY_HAND + " --gpio-time 125ns --strict").expect(0);

    run("arduino", "bang", UNO_BY_HAND + " --gpio-time 16ns").expect(1);
    // Three pin writes make a bit.
    assertThat(runs.rules()).containsExactly("tSCYC");
    assertThat(finding("tSCYC").number("worst_ps")).isEqualTo(48_000);
  }

  @Test
  void aStoreThroughAPortsPointerLeavesTheSpiUnitItsPins() throws Exception {
    Cli run = run("arduino", "mixed", UNO_BY_HAND + " --gpio-time 1us --strict --vcd mixed.vcd");

    run.expect(0);
    assertDrawsTheRamp();
    // In mode 3 the clock falls once for each bit, and at no other time.
    String vcd = Files.readString(folder.resolve("mixed.vcd"));
    String clock = vcd.replaceFirst("(?s).*?wire 1 (\\S+) SCL .*", "$1");
    assertThat(
            vcd.substring(vcd.indexOf("\n1" + clock + "\n")).lines().filter(("0" + clock)::equals))
        .hasSize(4 * (7 + 128) * 8);
  }

  @Test
  void wireHasABufferOf32Bytes() throws Exception {
    Cli run = run("arduino", "wire", "--map RST=8");

    assertThat(run.err()).isEqualTo("took 32, the last is 32\ntable FFFFFFFF 3\n");
    assertThat(run.out())
        .containsPattern("buffer of 32 \\(at .*, from overfillWire \\(scenarios.ino:31\\)")
        .contains("not modelled, and skipped: analogWrite");
  }

  @Test
  void portsWriteAndReadAndAnEmptyLoopEndsTheRun() throws Exception {
    Cli run = run("stm32", "ports", STM32_SPI + ",WR=PA5,RD=PA6,D=PB8 --gpio-time 1us --strict");

    // HAL_Delay(1) and HAL_Delay(0) take two ticks and one. Page 3 has 192 in column 0.
    assertThat(run.expect(0).out()).startsWith("tick 3\nread C5\n").contains("an empty loop");
    assertDrawsTheRamp();
  }

  @Test
  void aCountingLoopAndAnUnstatedRateAreUnresolved() throws Exception {
    run("stm32", "loop", STM32_SPI + " --gpio-time 1us").expect(0);
    assertDrawsTheRamp();
    assertThat(runs.rules()).containsExactlyInAnyOrder("tRW", "tSCYC");
    assertThat(finding("tRW").get("hint").value().toString()).contains("--loop-time");
    assertThat(finding("tSCYC").get("hint").value().toString()).contains("--bus-clock");

    run("stm32", "loop", STM32_SPI + " --gpio-time 1us --loop-time 250ns --bus-clock 20MHz")
        .expect(1);
    assertThat(finding("tRW").number("worst_ps")).isBetween(499e6, 502e6);
    assertThat(finding("tSCYC").number("worst_ps")).isEqualTo(50_000);
  }

  @Test
  void deselectingUnderADmaTransferFailsUnlessCodeMayOutlastIt() throws Exception {
    // Eight bytes take 128 µs at 500 kHz, and 8 µs at 8 MHz.
    run("stm32", "dma", STM32_SPI + " --gpio-time 100ns --bus-clock 500kHz").expect(1);
    assertThat(finding("cut-transfer").get("location").value().toString())
        .startsWith("deselect_early");

    Cli run = run("stm32", "dma", STM32_SPI + " --gpio-time 100ns --bus-clock 8MHz");
    assertThat(runs.rules()).doesNotContain("cut-transfer");
    assertThat(run.out()).contains("CS or A0 changes while the SPI unit is still sending");
  }

  @Test
  void aThreadDrawsThroughTheHalsI2c() throws Exception {
    run("stm32", "thread", "--map RST=PA2 --strict").expect(0);

    assertDrawsTheRamp();
  }

  @Test
  void tasksShareAQueueAndBothI2cDrivers() throws Exception {
    Cli run = run("esp-idf", "i2c", "--map RST=GPIO_NUM_4 --strict").expect(0);

    // 29 ms are 2 ticks of 10 ms, and the first is under way.
    assertThat(run.out()).startsWith("woke at 20 ms\n");
    assertDrawsTheRamp();
  }

  @Test
  void anAbortEndsTheRunWithItsReport() throws Exception {
    Cli run = run("esp-idf", "i2c", "--map RST=4 --strap SA0=0").expect(1);

    assertThat(run.out())
        .contains("i2c-address")
        .containsPattern("aborts the program on ESP_FAIL .*send_by_i2c \\(esp_idf.c:");
  }

  @Test
  void espIdfRoundsTheClockAndLimitsATransaction() throws Exception {
    Cli run = run("esp-idf", "panel", "--map RST=4,A0=2").expect(0);

    assertDrawsTheRamp();
    // 80 MHz / 5 is nearest to 15 MHz.
    assertThat(runs.report().get("margins").withRule("tSCYC").number("worst_ps")).isEqualTo(62_500);
    assertThat(run.out()).contains("64 bytes without DMA");
  }

  @Test
  void whatIsNotModelledNeverReachesTheDisplayUnseen() throws Exception {
    run("arduino", "pwm", UNO_BY_HAND).expectRefusal("analogWrite is not", "scenarios.ino:19");

    for (String line : List.of("HAL_SRAM_Write_8b(0, 0, 0, 0);", "*&GPIOA->BSRR = 1;")) {
      Files.writeString(folder.resolve("no.c"), "#include \"main.h\"\nint main() {" + line + "}");
      assertThat(runs.run("", "cc no.c " + stm32).expect(1).err()).containsPattern("SRAM|BSRR");
    }
  }

  @Test
  void aCrashNamesItsLine() throws Exception {
    run("arduino", "crash", UNO_BY_HAND).expectRefusal("has crashed", "setup (scenarios.ino:20)");
  }

  @Test
  void aWrongMapIsPointedOut() throws Exception {
    assertThat(run("arduino", "bang", "--map RST=8,A0=7,CS=10,SDA=11,SCL=13").out())
        .contains("never drives A0=7; it does drive 9, 12, so check --map");
  }

  @Test
  void linkTakesFilesOnlyForASketch() {
    Cli.run("link", "stm32", "main.c").expectRefusal("only arduino");
    Cli.run("link", "arduino", folder.resolve("none.ino"))
        .expectRefusal("none.ino", "no such file");
    Cli.run("link", "arduino", folder.resolve("lcdsim")).expectRefusal("give a sketch first");
  }

  /** Without the IDE's -w, so that the linter's warnings count. */
  private static String sketch(String path) {
    return Cli.run("link", "arduino", Cli.ROOT.resolve(path)).expect(0).out().strip().substring(3);
  }

  private static Cli run(String program, String scenario, String options) throws Exception {
    return runs.run(BOARD + "--panel 128x32 " + options, "SCENARIO=" + scenario + " ./" + program);
  }

  private static Json finding(String rule) throws Exception {
    return runs.report().get("findings").withRule(rule);
  }

  /** The programs write x + 64 * page into each column, so every byte occurs. */
  private static void assertDrawsTheRamp() {
    Picture picture = runs.picture();
    for (int y = 0; y < 32; y++) {
      for (int x = 0; x < 128; x++) {
        boolean isDark = ((x + 64 * (y / 8)) >> (y % 8) & 1) == 1;
        assertThat(picture.grey(x, y)).as("%d, %d", x, y).isEqualTo(isDark ? 0 : 255);
      }
    }
  }
}
