package lcdsim.rtl.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdsim.io.InputException;
import lcdsim.rtl.Rtl;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.session.Chips;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.diff.DiffOptions;
import lcdsim.vcd.diff.DiffResult;
import lcdsim.vcd.diff.WaveformDiff;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MismatchTest {
  /** An ST7539 ignores the temperature, so it can pick a fault, and one build serves all tests. */
  private static final String SABOTEUR =
      """
      module saboteur (PORTS);
        logic [15:0] d;
        logic [23:0] hz;
        logic [3*65-1:0] com;
        logic [3*192-1:0] seg;
        logic d_oe, sda_oe, sda, fr, frame;
        st7539 u_chip (.*, .d_o(d), .d_oe_o(d_oe), .sda_oe_o(sda_oe), .sda_o(sda), .osc_hz_o(hz),
                       .com_o(com), .seg_o(seg), .fr_o(fr), .frame_o(frame), .gpo_o());
        wire [7:0] fault = temp_i / 2 - 8'd40;
        wire line_5 = com[3*5+:3] == 0 || com[3*5+:3] == 4;
        assign seg_o    = seg ^ (576'(fault == 1 && line_5) << 3 * 149 + 2);
        assign com_o    = com ^ (195'(fault == 2) << 3 * 64);
        assign fr_o     = fr ^ (fault == 3);
        assign frame_o  = frame ^ (fault == 4);
        assign osc_hz_o = hz + 24'(fault == 5);
        assign gpo_o    = {fault == 6, 3'b000};
        assign d_o      = d ^ 16'(fault == 7);
        assign d_oe_o   = d_oe && fault != 8;
        assign sda_o    = sda ^ (fault == 9);
        assign sda_oe_o = sda_oe && fault != 10;
        always @(posedge cs_ni) if (fault == 11) $fatal(0, "gave up");
        always @(posedge cs_ni) if (fault == 12) $finish;
      endmodule
      """;

  private static RtlLibrary saboteur;

  @TempDir Path out;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("saboteur.sv"), SABOTEUR.replace("PORTS", Rtl.portsOfSt7539()));
    saboteur =
        Rtl.VERILATOR.library(new Design(Rtl.ST7539, "saboteur", List.of(folder, Rtl.SOURCES)));
  }

  @ParameterizedTest
  @CsvSource({
    "2, spi4, wait 1us, COMS",
    "3, spi4, wait 1us, FR",
    "4, spi4, wait 1us, frame_o",
    "5, spi4, wait 1us, osc_hz_o",
    "6, spi4, wait 1us, gpo3",
    "7, i8080, status 1, d_o",
    "7, m6800, status 1, d_o",
    "8, i8080, read 1, d_oe_o",
    "9, spi4, cmd FE|read 1, sda_o",
    "10, spi4, cmd FE|read 1, sda_oe_o",
    "10, i2c, cmd E3, sda_oe_o"
  })
  void everyOutputIsCompared(int fault, String bus, String statements, String output) {
    String script = "bus " + bus + "\nwait 1us\ntemp %d\n" + statements.replace('|', '\n');
    assertThat(run(script.formatted(0)).mismatch()).isEmpty();
    assertThat(run(script.formatted(fault)).mismatch().map(Mismatch::output)).contains(output);
  }

  @Test
  void aDummyReadMayGiveAnything() {
    assertThat(run("bus i8080\ntemp 7\nread 1").mismatch()).isEmpty();
  }

  @Test
  void aFaultOfOnePicosecondIsSeen() {
    CosimResult outcome = run("wait 1ms\ntemp 3\nwait 1ps\ntemp 0");
    assertThat(outcome.mismatch().map(Mismatch::timePs)).contains(1_000_000_000L);
  }

  @Test
  void namesTheMomentAndWritesBothSidesAfterManyBatches() throws IOException {
    // At 95 Hz, second 1 ends frame 95. Line 5 of the next begins 1 + 5 * 96 periods later.
    Mismatch mismatch = run("cmd A6 AF\nwait 1s\ntemp 1").mismatch().orElseThrow();
    assertThat(mismatch.timePs() / 1e12).isCloseTo(1 + 481 / 592_800.0, offset(2e-6));
    assertThat(mismatch.describe())
        .contains("frame 96, line 5\n", "SEG149: model 3 (VG), RTL 7 (no level)\n")
        .contains("last instruction: Set Display Enable on")
        .doesNotContain("also");

    Path vcd = out.resolve("both.vcd");
    assertThat(mismatch.writeWaveforms(vcd, Optional.empty()))
        .content()
        .contains("model.SEG149", "rtl.SEG149");
    assertThat(differenceOf(vcd, "SEG148").isEqual()).isTrue();
    assertThat(differenceOf(vcd, "SEG149").difference().timePs()).isEqualTo(mismatch.timePs());
  }

  @Test
  void aSegIsTracedToItsRamCellAndTheLastWriteBeforeTheMismatch() {
    // Scrolled by 8, line 5 shows row 13: bit 5 of page 1. The model runs ahead into the last
    // write.
    String toColumn147 = "cmd B1 19 03\n";
    String script =
        toColumn147
            + "data 00 00 00\nwait 1ms\n"
            + toColumn147
            + "data 11 22 24 44\ncmd 48 AF\ntemp 1\nwait 2ms\n"
            + toColumn147
            + "data 00 00 DF";

    assertThat(Rtl.verdict(run(script)))
        .containsPattern(
            "RAM: row 13 of SEG149 holds 1; last written at 1\\.00\\d+ ms by data 24h, write 3 after Set Column Address LSB");
    assertThat(Rtl.verdict(run("cmd AF\ntemp 1")))
        .contains("RAM: row 5 of SEG149 holds 0; never written");
    assertThat(Rtl.verdict(run("cmd A5 AF\ntemp 1"))).contains("RAM: the model shows none of it");
  }

  @Test
  void theWaveformsHaveTheOscillator() throws IOException {
    Mismatch mismatch = run("cmd AF\nwait 1ms\ntemp 1").mismatch().orElseThrow();
    Path vcd = out.resolve("both.vcd");
    mismatch.writeWaveforms(vcd, Optional.empty());
    String text = Files.readString(vcd);
    String id = text.replaceFirst("(?s).*? (\\S+) osc_i .*", "$1");
    List<Long> rises = new ArrayList<>();
    long time = 0;
    for (String line : text.lines().toList()) {
      time = line.startsWith("#") ? Long.parseLong(line.substring(1)) : time;
      if (line.equals("1" + id)) {
        rises.add(time);
      }
    }
    // A line begins on a rising edge, and takes 96 periods of 592.8 kHz.
    int last = rises.indexOf(mismatch.timePs());
    assertThat(rises.get(last) - rises.get(last - 96)).isBetween(161_943_319L, 161_943_321L);
  }

  @Test
  void aTopWithoutTheInputsOfASlaveIsComparedAsTheMaster() {
    Cosim masterOnly = Rtl.cosim(Design.reference(Chips.named("st7591")));
    String script =
        "chip st7591\nslave\nselect both\ncmd 58 AB A3\nwait 1ms\nselect slave\ncmd 3F\nwait 1ms";
    CosimResult pair = Rtl.run(Rtl.reference(masterOnly.chip()), script, 1);
    CosimResult alone = Rtl.run(masterOnly, script, 1);
    assertThat(pair.plus(alone).mismatch()).isEmpty();
    assertThat(pair.changes()).as("the slave's LEDs").isEqualTo(alone.changes() + 1);
  }

  @Test
  void rtlThatEndsTheSimulationLeavesTheJvmStanding() {
    assertThatThrownBy(() -> run("temp 11\ncmd E3"))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("saboteur stopped the simulation: .*saboteur.sv:\\d+: .*gave up");
    assertThatThrownBy(() -> run("temp 12\ncmd E3\ndata 00*5000"))
        .hasMessageStartingWith("saboteur stopped")
        .hasMessageEndingWith("$finish");
    assertThat(run("cmd AF").mismatch()).isEmpty();
  }

  @Test
  void twoBuildsOfOneChipRunSideBySide() {
    List<Boolean> differ =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(i -> i % 2 == 0 ? new Cosim(saboteur) : Rtl.reference(Rtl.ST7539))
            .map(cosim -> Rtl.run(cosim, "chip st7539\ncmd AF\nwait 50ms\ntemp 1", 2))
            .map(outcome -> outcome.mismatch().isPresent())
            .toList();
    assertThat(differ).containsExactly(true, false, true, false, true, false);
  }

  private static CosimResult run(String script) {
    return Rtl.run(new Cosim(saboteur), "chip st7539\n" + script, 2);
  }

  /** Compares the file's two sides of one pad. */
  private static DiffResult differenceOf(Path vcd, String pad) {
    DiffOptions options =
        new DiffOptions(Map.of("model." + pad, "rtl." + pad), List.of("*.model." + pad), 0);
    try (Waveform model = Waveforms.open(vcd);
        Waveform rtl = Waveforms.open(vcd)) {
      return WaveformDiff.compare(model, rtl, options);
    }
  }
}
