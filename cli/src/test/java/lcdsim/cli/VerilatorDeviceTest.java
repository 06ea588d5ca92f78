package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What docs/guides/verilator.md promises. */
class VerilatorDeviceTest {
  /** Unoptimised C++ compiles in half the time. */
  static final String VERILATOR = "verilator -j 2 -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0'";

  private static final String EXAMPLE = "--chip st7539 --bus i2c --panel 128x64";

  @TempDir static Path folder;
  private static LiveRuns runs;

  @BeforeAll
  static void build() throws Exception {
    runs = LiveRuns.in(folder);
    String commands =
        """
        set -e
        example=$ROOT/examples/verilator tests=$ROOT/cli/src/test/verilog
        %1$s --binary "$example"/{bench,i2c_host}.sv %2$s --Mdir example
        %1$s --binary "$tests"/player.sv %2$s --Mdir player
        %1$s --cc --exe --build "$tests"/clocked_{top.sv,main.cpp} "$example"/i2c_host.sv %2$s --Mdir clocked
        """;
    runs.run("", commands.formatted(VERILATOR, LiveRuns.flagsOf("verilator"))).expect(0);
  }

  @Test
  void theExampleDrawsAndReads() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS + " --strict", "example/Vbench").expect(0);

    assertThat(run.out()).startsWith("columns 7 and 8 read 00ff\n").contains("PASS");
    assertChessboard();
    runs.assertReplayAgrees(EXAMPLE);
  }

  @Test
  void itsFaultyTwinIsStoppedAtTheFirstError() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS, "example/Vbench +faulty").expect(1);

    assertThat(run.out()).startsWith("lcdsim: error tLOW").doesNotContain("columns 7");
    // The address and one byte have 18 clocks; a finding is certain once a word has come.
    assertThat(runs.report().get("findings").withRule("tLOW").number("count")).isLessThan(19);
    runs.assertReplayAgrees(EXAMPLE);
  }

  @Test
  void aWaivedFindingIsPrintedAndStopsNothing() throws Exception {
    Cli run = runs.run("--waive tLOW,fSCL,tBUF", "example/Vbench +faulty").expect(0);

    assertThat(run.out()).containsSubsequence("lcdsim: waived error tLOW", "read 00ff", "PASS");
  }

  @Test
  void aCppBenchNeedsNoTiming() throws Exception {
    Cli run = runs.run(LiveRuns.OUTPUTS, "clocked/Vclocked_top").expect(0);

    assertThat(run.out()).startsWith("read 00ff\n").contains("PASS  no findings");
    assertChessboard();
  }

  @ParameterizedTest
  @EnumSource
  void answersToThePicosecondAsTheModelDoes(Stimulus stimulus) throws Exception {
    Path script = stimulus.writeTo(folder);
    String options = stimulus.options() + " " + LiveRuns.OUTPUTS;

    assertThat(runs.run(options, "player/Vplayer +stimulus=stimulus").expect(0).out().lines())
        .contains("0 mismatches");
    runs.assertAgreesWith(script, stimulus.options());
    runs.assertReplayAgrees(stimulus.options());
  }

  @Test
  void untilFinishesTheSimulationInALongPause() throws Exception {
    Stimulus.I8080.writeTo(folder);
    String options = Stimulus.I8080.options() + " --until 100ms";

    assertThat(runs.run(options, "player/Vplayer +stimulus=stimulus").expect(0).out())
        .contains("cut at 100 ms")
        .doesNotContain("mismatches");
  }

  @Test
  void aWrongOptionOrAMissingPinEndsTheSimulation() throws Exception {
    runs.run("--chip st7", "example/Vbench").expectRefusal("st7");
    runs.run("--strap CLS=0", "example/Vbench").expectRefusal("lcdsim_device_full");
  }

  private static void assertChessboard() {
    for (int y = 0; y < 64; y++) {
      for (int x = 0; x < 128; x++) {
        assertThat(runs.picture().grey(x, y)).isEqualTo((x / 8 + y / 8) % 2 == 1 ? 0 : 255);
      }
    }
  }
}
