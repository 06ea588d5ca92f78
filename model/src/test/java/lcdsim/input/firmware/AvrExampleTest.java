package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.input.Inputs;
import lcdsim.input.firmware.Avr.Run;
import lcdsim.kernel.Time;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** examples/avr, built by its Makefile. */
class AvrExampleTest {
  /** WA and DE in the ST7539's first status byte, and POR in its second. */
  private static final String STATUS = "status 1840";

  @TempDir static Path folder;

  @Test
  void theCProgramShowsItsPictureAndReadsItBack() {
    Run run = run("parallel");

    assertThat(run.rules()).isEmpty();
    assertThat(run.uart()).containsExactly("RAM reads back");
    assertThat(Runs.picture(run.session()))
        .isEqualTo(Picture.of(384, 160, AvrExampleTest::diamonds));
  }

  @Test
  void theFaultyCProgramIsCaughtAtItsLines() {
    Run run = run("parallel-faulty");

    assertThat(run.rules()).containsExactly("tR", "bus-contention");
    assertThat(run.finding("bus-contention").location())
        .isEqualTo(
            "read (parallel.c:54) < first_row_reads_back (parallel.c:105) < main (parallel.c:114)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uno", "mega", "leonardo"})
  void theSpiSketchShowsItsPictureAndReadsTheStatus(String board) {
    Run run = run(board + "/spi_sketch");

    assertThat(run.rules()).isEmpty();
    assertThat(run.uart()).containsExactly(STATUS);
    assertThat(Runs.picture(run.session())).isEqualTo(Picture.of(192, 64, AvrExampleTest::rings));
  }

  @ParameterizedTest
  @ValueSource(strings = {"uno", "mega", "leonardo"})
  void theWireSketchShowsItsPictureAndReadsItBack(String board) {
    Run run = run(board + "/wire_sketch");

    assertThat(run.rules()).isEmpty();
    assertThat(run.uart()).containsExactly("RAM FF00");
    assertThat(Runs.picture(run.session()))
        .isEqualTo(Picture.of(192, 64, (x, y) -> (x / 16 + y / 16) % 2 * 255));
  }

  @Test
  void theFaultySketchesAreCaughtInTheirOwnCodeAndNotInArduinos() {
    assertThat(run("uno/spi_sketch-faulty").finding("tSDS").location())
        .isEqualTo("command (spi_sketch.ino:30) < setup (spi_sketch.ino:75)");
    assertThat(run("uno/wire_sketch-faulty").finding("fSCL").location())
        .isEqualTo("command (wire_sketch.ino:19) < setup (wire_sketch.ino:59)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parallel",
        "parallel-faulty",
        "uno/spi_sketch",
        "uno/spi_sketch-faulty",
        "uno/wire_sketch",
        "uno/wire_sketch-faulty"
      })
  void aReplayOfTheTraceGivesTheSameFindingsAndPicture(String name) {
    Path vcd = folder.resolve("trace.vcd");
    Session live;
    try (Firmware firmware = Avr.open(build(name), options(name))) {
      live = new Session(firmware.setup());
      try (TraceFiles trace = new TraceFiles(live, TraceOptions.EVERYTHING, vcd)) {
        live.play(firmware);
        live.finish(1);
        trace.commit(List.of());
      }
    }

    Session replay = Runs.play(Inputs.open(vcd.toString(), new Options()));

    assertThat(summary(replay)).isEqualTo(summary(live));
    assertThat(Runs.picture(replay)).isEqualTo(Runs.picture(live));
  }

  private static List<String> summary(Session session) {
    return session.report().findings().stream().map(AvrExampleTest::summary).toList();
  }

  private static String summary(FoldedFinding finding) {
    return finding.severity()
        + " "
        + finding.rule()
        + " "
        + finding.count()
        + " "
        + finding.worstPs();
  }

  private static int diamonds(int x, int y) {
    int diamond = (Math.abs(x - 192) + Math.abs(y - 80)) / 16;
    return x < 24 && y < 24 ? 0 : 255 - 85 * (diamond % 4);
  }

  private static int rings(int x, int y) {
    return ((x - 96) * (x - 96) + (y - 32) * (y - 32)) / 256 % 2 == 1 ? 0 : 255;
  }

  private static Run run(String name) {
    return Avr.run(build(name), options(name));
  }

  private static Options options(String name) {
    if (name.startsWith("parallel")) {
      return Avr.options("st7586s", "RST=PC0,CS=PC1,A0=PC2,WR=PC3,RD=PC4,D=PORTA");
    }
    Options options =
        Avr.options("st7539", name.contains("spi") ? "RST=D8,A0=D9,CS=D10" : "RST=D8");
    options.panel = "192x64";
    options.untilPs = Time.ms(300);
    return options;
  }

  private static Path build(String name) {
    Path elf = folder.resolve(name + ".elf");
    String board = name.contains("/") ? name.substring(0, name.indexOf('/')) : "uno";
    Avr.tool("make")
        .run(
            "cannot build " + name,
            Checkout.ROOT.resolve("examples/avr"),
            List.of("OUT=" + folder, "BOARD=" + board, elf.toString()));
    return elf;
  }
}
