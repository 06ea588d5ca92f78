package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What docs/guides/c-library.md promises. */
class CLibraryTest {
  private static final String EXAMPLE = "--chip st7539 --bus spi4 --panel 128x64";
  private static final String SPI = "--chip st7539 --bus spi4";

  @TempDir static Path folder;
  private static LiveRuns runs;

  @BeforeAll
  static void compile() throws Exception {
    runs = LiveRuns.in(folder);
    String commands =
        """
        set -e
        cc -std=c99 "$ROOT/examples/c/driver.c" %1$s -o example
        c++ -x c++ -DFAULTY "$ROOT/examples/c/driver.c" %1$s -o faulty
        cc -std=c99 -fsanitize=undefined -fno-sanitize-recover "$ROOT/cli/src/test/c/driver_tests.c" %1$s
        """;
    runs.run("", commands.formatted(LiveRuns.flagsOf("c"))).expect(0);
  }

  @Test
  void theExampleDrawsAndReads() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS + " --strict", "./example").expect(0);

    assertThat(run.out()).startsWith("status 18: the display is on\n").contains("PASS");
    assertThat(runs.picture().grey(64, 32)).isZero();
    assertThat(runs.picture().grey(64 + 8, 32)).isEqualTo(255);
    runs.assertReplayAgrees(EXAMPLE);
  }

  @Test
  void itsFaultyTwinIsCaught() throws Exception {
    runs.run(LiveRuns.OUTPUTS, "./faulty").expect(1);

    assertThat(runs.rules()).containsExactly("tSCYC");
    runs.assertReplayAgrees(EXAMPLE);
  }

  /** The ST7592's thermometer gives 82h at 25 C. The ST7539 and ST7529 need a dummy read. */
  @ParameterizedTest
  @CsvSource({
    "st7539, i2c, d5A dC3 c00 r8 r8 r8, 00 5A C3",
    "st7539, m6800, d5A dC3 c00 r8 r8 r8, x 5A C3",
    "st7586s, i8080, c2C d1B dC3 c2E r8 r8, 1B C3",
    "st7592, spi3, c69 cEF r8, 82",
    "st7592, spi4, m3 c69 cEF r8, 82",
    "st7529, i8080-16, cBC d0 d0 d1 c5C dF81F c75 d0 d9F c5D r8 r8, x F81F"
  })
  void transfersReadBack(String chip, String bus, String words, String read) throws Exception {
    String board = "--chip " + chip + " --bus " + bus;
    Cli run = runs.run(board + " " + LiveRuns.OUTPUTS, "./a.out transfers " + words);

    assertThat(run.out()).startsWith(read + " \n");
    assertThat(runs.report().get("margins").each("status")).doesNotContain("broken");
    assertThat(runs.rules()).doesNotContain("bus-contention", "partial-byte");
    runs.assertReplayAgrees(board);
  }

  @Test
  void anotherAddressIsNotAcknowledged() throws Exception {
    Cli run = runs.run("--chip st7539 --bus i2c --strap SA0=0", "./a.out transfers cAF s8");

    assertThat(run.expect(1).out()).startsWith("no acknowledge\nz \n").contains("i2c-address");
  }

  @Test
  void dataComesAtTheAccessTimeAndContentionIsFound() throws Exception {
    Cli run = runs.run("--chip st7591 --bus i8080 " + LiveRuns.OUTPUTS, "./a.out by-hand 140");

    assertThat(run.expect(1).out()).startsWith("z x valid\n");
    assertThat(runs.rules()).contains("bus-contention");
    runs.assertReplayAgrees("--chip st7591 --bus i8080");
  }

  @Test
  void pulsesWithoutAWaitAreNotLost() throws Exception {
    runs.run(SPI + " " + LiveRuns.OUTPUTS, "./a.out without-waits").expect(1);

    assertThat(runs.report().get("findings").withRule("tSHW").number("count")).isEqualTo(8);
  }

  @Test
  void aProgramThatNeverClosesStillGetsItsReport() throws Exception {
    assertThat(runs.run(SPI + " --until 20ms", "./a.out poll").out()).contains("live: ST7539");
    assertThat(runs.run(SPI, "./a.out no-close").out()).contains("live: ST7539");
  }

  @Test
  void misuseIsOneMessageAndWritesNothing() throws Exception {
    runs.run(SPI + " --png no.png", "./a.out wrong-pin")
        .expectRefusal("lcdsim_set: this bus has no WR", "RST CS A0 SCL SDA");
    runs.run(SPI, "./a.out wrong-bus").expectRefusal("lcdsim_i2c_write", "SPI");
    runs.run("--bus spi4", "./a.out poll").expectRefusal("--chip");
    runs.run(SPI + " --panel '128x64", "./a.out").expectRefusal("quote");
    runs.run(SPI, "LCDSIM=./none ./a.out").expectRefusal("cannot start ./none");

    assertThat(folder.resolve("no.png")).doesNotExist();
  }

  @Test
  void eitherEndSurvivesTheOthersDeath() throws Exception {
    // The pipe stays open until lcdsim has ended too.
    assertThat(runs.run(SPI, "./a.out crash 2>&1 | cat").out())
        .hasLineCount(1)
        .contains("lcdsim: the host program ended without closing");

    String killLcdsim =
        """
        coproc { exec ./a.out pause; }
        driver=$COPROC_PID
        read -r <&"${COPROC[0]}"
        kill -KILL $(< /proc/$driver/task/$driver/children)
        echo >&"${COPROC[1]}"
        wait $driver
        """;
    runs.run(SPI, killLcdsim).expectRefusal("ended by signal 9");
  }

  @Test
  void linkKnowsItsRoutes() {
    Cli.run("link").expectRefusal("c, verilator, python");
    Cli.run("link", "vhdl").expectRefusal("vhdl", "c, verilator, python");
  }
}
