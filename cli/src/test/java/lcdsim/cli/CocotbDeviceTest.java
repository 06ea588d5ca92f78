package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdsim.cli.report.Resources;
import lcdsim.session.Options;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What docs/guides/cocotb.md promises of the component, which is installed with pip here too. */
class CocotbDeviceTest {
  private static final String PYTHON = "PYTHONPATH=$PWD/site \"$ROOT/.venv/bin/python\" -B ";
  private static final String EXAMPLE =
      PYTHON + "\"$ROOT/examples/cocotb-device/test_bridge.py\" .";
  private static final String BOARD = "--chip st7539 --bus i8080 --panel 128x64";

  @TempDir static Path folder;
  private static LiveRuns runs;

  @BeforeAll
  static void install() throws Exception {
    runs = LiveRuns.in(folder);
    String pip = PYTHON + "-m pip install --no-index --no-deps --no-cache-dir --target site ";
    runs.run("", pip + LiveRuns.flagsOf("python")).expect(0);
  }

  @Test
  void thePackageHasTheProjectsVersion() {
    assertThat(folder.resolve("site/lcdsim-" + Resources.version() + ".dist-info")).isDirectory();
  }

  @Test
  void theExampleDrawsAndReads() throws Exception {
    runs.run(LiveRuns.OUTPUTS + " --strict", EXAMPLE).expect(0);

    runs.assertReplayAgrees(BOARD);
  }

  @Test
  void itsFaultyTwinIsCaught() throws Exception {
    assertThat(runs.run(LiveRuns.OUTPUTS, EXAMPLE + " --faulty").expect(1).out())
        .contains("AssertionError: lcdsim: error bus-contention");

    assertThat(runs.rules()).containsExactly("bus-contention");
    runs.assertReplayAgrees(BOARD);
  }

  @ParameterizedTest
  @CsvSource({
    "I2C, forcing",
    "SPI3, forcing",
    "I8080, forcing",
    "SPI4, writing",
    "M6800_16, writing"
  })
  void answersToThePicosecondAsTheModelDoes(Stimulus stimulus, String test) throws Exception {
    Path script = stimulus.writeTo(folder);

    runTest(test, stimulus.options());

    runs.assertAgreesWith(script, stimulus.options());
    runs.assertReplayAgrees(stimulus.options());
  }

  @Test
  void givesFindingsAndPicturesOnTheWay() throws Exception {
    Options parallel = new Options();
    parallel.bus = "m6800";
    Stimulus.write(Cli.example("st7539.lcd"), parallel, folder);

    runTest("asking", "--chip st7539 --bus m6800 --panel 160x64");

    assertThat(runs.rules()).isEmpty();
  }

  @Test
  void faultsAreOneExceptionEach() throws Exception {
    Stimulus.I8080.writeTo(folder);

    assertThat(runTest("faults", "").out()).contains("PASS=1");
  }

  @ParameterizedTest
  @CsvSource({"icarus, 8", "ghdl, 5", "verilator, 6"})
  void worksOn(String simulator, int tests) throws Exception {
    String command = PYTHON + "\"$ROOT/cli/src/test/python/simulator_tests.py\" " + simulator;

    assertThat(runs.run("", command).expect(0).out()).contains("PASS=" + tests + " FAIL=0");
  }

  private static Cli runTest(String name, String options) throws Exception {
    String tests = PYTHON + "\"$ROOT/cli/src/test/python/device_tests.py\" ";
    return runs.run(LiveRuns.OUTPUTS, tests + name + " stimulus '" + options + "'").expect(0);
  }
}
