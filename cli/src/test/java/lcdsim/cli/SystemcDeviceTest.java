package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What docs/guides/systemc.md promises. */
class SystemcDeviceTest {
  private static final String EXAMPLE = "--chip st7539 --bus i8080 --panel 128x64";
  private static final String QUIET = "SYSTEMC_DISABLE_COPYRIGHT_MESSAGE=1 ";

  @TempDir static Path folder;
  private static LiveRuns runs;

  @BeforeAll
  static void build() throws Exception {
    runs = LiveRuns.in(folder);
    String commands =
        """
        set -e
        c++ -c "$ROOT"/examples/systemc/bench.cpp "$ROOT"/cli/src/test/cpp/player.cpp %s
        for program in bench player; do c++ $program.o lcdsim*.o -lsystemc -o $program; done
        """;
    runs.run("", commands.formatted(LiveRuns.flagsOf("systemc"))).expect(0);
  }

  @Test
  void theExampleDrawsAndReads() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS + " --strict", "./bench").expect(0);

    assertThat(run.out()).contains("read 11111111 00000001\n").endsWith("PASS  no findings\n");
    for (int y = 0; y < 64; y++) {
      for (int x = 0; x < 128; x++) {
        assertThat(runs.picture().grey(x, y)).isEqualTo(x % 127 == 0 || y % 63 == 0 ? 0 : 255);
      }
    }
    runs.assertReplayAgrees(EXAMPLE);
  }

  @Test
  void itsFaultyTwinIsStoppedAtTheFirstError() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS, "./bench --faulty").expect(1);

    assertThat(run.out()).startsWith("lcdsim: error bus-contention").doesNotContain("columns 0");
    assertThat(runs.rules()).containsExactly("bus-contention");
  }

  @ParameterizedTest
  @EnumSource
  void answersToThePicosecondAsTheModelDoes(Stimulus stimulus) throws Exception {
    Path script = stimulus.writeTo(folder);

    assertThat(play(stimulus, LiveRuns.OUTPUTS, "").expect(0).out().lines())
        .contains("0 mismatches");
    runs.assertAgreesWith(script, stimulus.options());
  }

  @Test
  void twoModulesHaveNamesAndFilesOfTheirOwn() throws Exception {
    Cli run = play(Stimulus.SPI4, "--vdd 1.8 --json two/a.json --vcd two/a.vcd.gz", "twins");

    assertThat(run.out()).contains("\nlcd: ST7539", "\ntwin: ST7539", "lcdsim: twin: error ");
    try (Stream<Path> files = Files.list(folder.resolve("two"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains("a.json", "a-twin.json", "a.vcd.gz", "a-twin.vcd.gz", "a-twin.gtkw")
          .noneMatch(name -> name.startsWith("."));
    }
  }

  @Test
  void aHostThatDrivesSdaAgainstTheChipIsAnError() throws Exception {
    assertThat(play(Stimulus.I2C, "", "push-pull").expect(1).out())
        .contains("lcdsim: error unheard-reply  the chip pulls SDA low, and the wire is x");
  }

  @Test
  void untilStopsTheSimulationInALongPause() throws Exception {
    assertThat(play(Stimulus.I8080, "--until 100ms", "").expect(0).out())
        .contains("cut at 100 ms")
        .doesNotContain("mismatches");
  }

  @Test
  void anOpenPortOrAWrongOptionEndsTheSimulation() throws Exception {
    assertThat(play(Stimulus.I8080, "", "unbound").expect(2).err())
        .startsWith("lcdsim: lcd: this bus needs a0, wr_n; bind");
    assertThat(play(Stimulus.I8080, "--chip st7", "forgets").expect(2).err()).contains("st7");
  }

  private static Cli play(Stimulus stimulus, String options, String mode) throws Exception {
    stimulus.writeTo(folder);
    return runs.run(stimulus.options() + " " + options, QUIET + "./player " + mode);
  }
}
