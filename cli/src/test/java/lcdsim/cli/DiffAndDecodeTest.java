package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffAndDecodeTest {
  @TempDir Path folder;

  @Test
  void diffNamesTheFirstDifferenceUnlessItIsToleratedOrLeftOut() throws IOException {
    Path a = waveform("a.vcd", "late", 20);
    Path b = waveform("b.vcd", "late", 23);

    assertThat(Cli.run("diff", a, a).expect(0).out()).isEqualTo("EQUAL  2 signals, 4 changes\n");
    assertThat(Cli.run("diff", a, b).expect(1).out())
        .containsSubsequence("at 20 ns", "a.vcd", "late  = 1", "b.vcd", "late  = 0", "DIFFERENT");
    Cli.run("diff", a, b, "--tolerance", "2ns").expect(1);
    Cli.run("diff", a, b, "--tolerance", "3ns").expect(0);
    Cli.run("diff", a, b, "--signals", "cl?").expect(0);
  }

  @Test
  void diffListsWhatItCouldNotPairUntilItIsMapped() throws IOException {
    Path a = waveform("a.vcd", "late", 20);
    Path b = waveform("b.vcd", "tardy", 23);

    assertThat(Cli.run("diff", a, b).expect(0).out())
        .contains("a.vcd, not compared: top.late", "b.vcd, not compared: top.tardy");
    Cli.run("diff", a, b, "--map", "late=tardy").expect(1);
    Cli.run("diff", a, b, "--signals", "late").expectRefusal("a.vcd");
  }

  @Test
  void decodePrintsAScriptThatDrawsTheSamePicture() throws IOException {
    Path capture = folder.resolve("a.vcd");
    Cli.run("run", Cli.example("st7539.lcd"), "--vcd", capture, "--signals", "RST,SCL,SDA,SA?")
        .expect(0);

    Path script = Cli.write(folder, "a.lcd", Cli.run("decode", capture).expect(0).out());

    assertThat(script).content().containsPattern("cmd AF +# .*Display");
    Cli.run("check", script, "--panel", "160x64", "--expect", Cli.example("logo.png")).expect(0);
  }

  private Path waveform(String file, String name, int risesAt) throws IOException {
    return Cli.write(
        folder,
        file,
        """
        $timescale 1ns $end
        $scope module top $end $var wire 1 c clk $end $var wire 1 d %s $end $upscope $end
        $enddefinitions $end
        #0 0c 0d
        #10 1c
        #%d 1d
        #50
        """
            .formatted(name, risesAt));
  }
}
