package lcdsim.rtl.cosim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdsim.rtl.Rtl;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.random.Generator;
import lcdsim.rtl.random.Program;
import lcdsim.rtl.random.Scope;
import lcdsim.session.Input;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandaloneTest {
  @Test
  void theProgramDoesTheSameWorkAsCosim(@TempDir Path folder) throws IOException {
    Program program = Generator.program(Rtl.ST7539, 3, Scope.whole(new Options()));
    Path stimulus = folder.resolve("stimulus");
    Path vcd = folder.resolve("rtl.vcd");
    try (Input input = program.open()) {
      StimulusFile.write(input, 2, stimulus);
    }
    Path executable =
        Rtl.VERILATOR.executable(
            Design.reference(Rtl.ST7539), List.of("--trace", "--trace-depth", "1"), List.of("-O0"));
    Process process =
        new ProcessBuilder(executable.toString(), stimulus.toString(), vcd.toString())
            .redirectErrorStream(true)
            .start();

    CosimResult outcome = Rtl.run(Rtl.reference(Rtl.ST7539), program.text(), 2);
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("%d oscillator edges, %d output changes\n", outcome.ticks(), outcome.changes());
    assertThat(vcd).content().contains("seg_o");
  }

  @Test
  void theOscillatorTicksAtTheRateAskedFor() {
    // 65 lines of 96 periods, 95 times a second; the run ends 1 us and a deselect later.
    CosimResult outcome = Rtl.run(Rtl.reference(Rtl.ST7539), "chip st7539\ncmd AF\nwait 1s", 0);
    assertThat(outcome.ticks()).isEqualTo(65 * 96 * 95);
    assertThat(outcome.frames()).isEqualTo(95);
  }
}
