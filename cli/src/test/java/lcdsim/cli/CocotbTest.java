package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What docs/guides/cocotb.md promises: cocotb's dumps come in, and Python's readers take ours. */
class CocotbTest {
  private static final String PINS_AND_PADS = "RST,CS,A0,SCL,SDA,COM*,SEG*,FR";

  @TempDir Path folder;

  @Test
  void theDumpOfACocotbTestPassesAndEqualsTheModels() throws IOException, InterruptedException {
    Shell.run(Cli.ROOT, ".venv/bin/python examples/cocotb/run.py \"$1\"", folder).expect(0);
    Path dump = folder.resolve("board.fst");
    Path model = folder.resolve("model.vcd");

    Cli.run("check", dump, "--chip", "st7539", "--bus", "spi4", "--strict").expect(0);
    Cli.run("run", dump, "--chip", "st7539", "--bus", "spi4", "--frames", 0, "--vcd", model)
        .expect(0);
    // Five pins, 65 COMs, 192 SEGs and FR.
    assertThat(Cli.run("diff", dump, model, "--signals", PINS_AND_PADS).expect(0).out())
        .contains("263 signals");

    // With another oscillator the same pins give other pads, so the comparison has teeth.
    Cli.run("run", dump, "--chip", "st7539", "--bus", "spi4", "--strap", "CLS=0", "--vcd", model);
    Cli.run("diff", dump, model, "--signals", PINS_AND_PADS).expect(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pyvcd", "vcdvcd", "pywellen"})
  void pythonReadsOurVcd(String library) throws IOException, InterruptedException {
    Path script = Cli.write(folder, "on.lcd", "chip st7539\nbus i8080\nstatus 1\ncmd AF\n");
    Path vcd = folder.resolve("on.vcd");
    Cli.run("run", script, "--vcd", vcd, "--frames", 2);
    String command = ".venv/bin/python cli/src/test/python/summarise_vcd.py \"$1\" \"$2\"";
    List<String> lines =
        Shell.run(Cli.ROOT, command, library, vcd).expect(0).out().lines().toList();

    assertThat(Long.parseLong(lines.get(0)))
        .isEqualTo(
            Files.readAllLines(vcd).stream().filter(line -> line.startsWith("$var")).count());
    // COM0 rests at VSS, then is selected once a frame: at XV0 while FR is 1, at V0 while it is 0.
    assertThat(column(lines, "COM0", 2)).startsWith(1L, 0L, 2L, 4L, 2L);
    assertThat(column(lines, "FR", 2)).startsWith(0L, 1L, 0L, 1L);
    List<Long> flips = column(lines, "FR", 1);
    long framePs = 1_000_000_000_000L / 95;
    assertThat(flips.get(2) - flips.get(1)).isBetween(framePs, framePs + 1);
  }

  private static List<Long> column(List<String> lines, String signal, int index) {
    return lines.stream()
        .filter(line -> line.startsWith(signal + " "))
        .map(line -> Long.valueOf(line.split(" ", -1)[index]))
        .toList();
  }
}
