package lcdsim.rtl.cosim;

import static lcdsim.rtl.cosim.Comparison.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdsim.kernel.Time;
import lcdsim.rtl.Rtl;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.rtl.ports.Wiring;
import lcdsim.rtl.random.Campaign;
import lcdsim.rtl.random.Program;
import lcdsim.session.Chips;
import lcdsim.session.Options;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Designs that are right but not the contract's pass with options, and faulty ones still fail. */
class OtherConventionsTest {
  private static final Comparison FRAMES = EXACT.frameByFrame();

  /** SEG5 is on in its first eight rows, and SEG6 nowhere. */
  private static final String PICTURE =
      "chip st7539\nreset 1ms\ndata 00*5 FF 00 A5*300\ncmd AF\nwait 30ms\ncmd AE\nwait 1ms\ncmd AF";

  private static RtlLibrary unlike;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    unlike = Unlike.build(folder);
  }

  @ParameterizedTest
  @CsvSource({"NOT_AT_ALL, 2", "ONE_CYCLE_LATE, 1", "THREE_CYCLES_LATE, 3"})
  void aLatencyHoldsInRandomProgramsOnEitherClock(Unlike way, int cycles) {
    for (boolean builtIn : List.of(true, false)) {
      Options options = new Options();
      options.straps.put("CLS", builtIn);
      Campaign campaign = new Campaign(cosim(way, EXACT.withLatencyCycles(cycles)), options, 1);
      assertThat(campaign.run(cycles).map(failure -> failure.mismatch().describe())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"''", "'strap CLS 0\nextclock 500kHz\n'"})
  void aLatencyAllowsNoMoreThanItSays(String clock) {
    String script = PICTURE.replace("reset", clock + "reset");
    assertThat(
            Rtl.run(cosim(Unlike.THREE_CYCLES_LATE, EXACT.withLatencyCycles(2)), script, 1)
                .mismatch())
        .isPresent();
    assertThat(
            Rtl.run(cosim(Unlike.LATE_AND_SEG5_AS_SEG6, EXACT.withLatencyCycles(4)), script, 1)
                .mismatch()
                .map(Mismatch::output))
        .contains("SEG5");
  }

  @Test
  void aLatencyMayBeATime() {
    // Half a period at 592.8 kHz is 843 ns. The scan does not stop, so nothing is left in a
    // pipeline.
    String script = "chip st7539\ndata A5*300\ncmd AF";
    assertThat(
            Rtl.run(cosim(Unlike.OTHER_EDGE, EXACT.withLatencyPs(Time.ns(850))), script, 2)
                .mismatch())
        .isEmpty();
    assertThat(
            Rtl.run(cosim(Unlike.OTHER_EDGE, EXACT.withLatencyPs(Time.ns(840))), script, 2)
                .mismatch())
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "ONE_CYCLE_LATE|with --latency 1 the two sides agree",
        "THREE_CYCLES_LATE|with --latency 3 the two sides agree",
        "OTHER_EDGE|with --port 'osc_i=!osc_i' the two sides agree",
        "FR_INVERTED|with --port 'fr_o=!fr_o' the two sides agree",
        "RESET_INVERTED_AND_LATE|with --latency 1 --port 'rst_ni=!rst_ni' the two sides agree",
        "OPPOSITE_PHASE|use --compare frames"
      })
  void theAdviceNamesTheOption(Unlike way, String advice) {
    assertThat(adviceOn(way)).last().asString().endsWith(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "SEG5_AS_SEG6",
    "POLARITY_STUCK",
    "ONE_PERCENT_FAST",
    "ASSERTS_NO_DATA",
    "FRAME_STUCK_LOW"
  })
  void aFaultGetsNoAdvice(Unlike way) {
    assertThat(adviceOn(way)).isEmpty();
  }

  @Test
  void aLatencyThatHidesAPulseIsCounted() {
    Cosim late = cosim(Unlike.THREE_CYCLES_LATE, EXACT.withLatencyCycles(200));
    assertThat(Rtl.run(late, PICTURE, 2).agreement().skippedValues()).isZero();

    // frame_o is high for one line, which is 96 periods.
    CosimResult stuck =
        Rtl.run(cosim(Unlike.FRAME_STUCK_LOW, EXACT.withLatencyCycles(200)), PICTURE, 2);
    assertThat(stuck.mismatch()).isEmpty();
    assertThat(stuck.agreement().skippedValues()).isBetween(stuck.frames() - 1, stuck.frames());
  }

  @Test
  void anAnswerToAnotherI2cAddressIsFoundAndNotBlamedOnAPolarity() {
    Options options = new Options();
    options.bus = "i2c";
    Cosim cosim = cosim(Unlike.ANSWERS_GENERAL_CALL, EXACT);
    Campaign campaign = new Campaign(cosim, options, 1);

    Campaign.Failure failure = campaign.run(1).map(campaign::shrink).orElseThrow();

    assertThat(failure.mismatch().describe()).contains("sda_oe_o: model 0, RTL 1");
    assertThat(failure.program().lines()).hasSize(3).last().asString().endsWith("I2C address 00h");
    // With its clock or its reset inverted, the design would ignore this traffic, and so agree.
    assertThat(MismatchAdvice.on(failure.mismatch(), cosim, variant -> failure.program().open(), 1))
        .isEmpty();
  }

  @Test
  void aReplyThatIsNotLatchedIsFound(@TempDir Path folder) throws IOException {
    Design design =
        Rtl.edited(
            Chips.named("st7592"),
            folder,
            "st7592/st7592_reply.sv",
            "assign rdata_o   =",
            "logic live; always @(posedge clk_i) if (command_i) live <= read_temp; assign rdata_o = live ? temp_i :");
    Options options = new Options();
    options.bus = "i8080";
    Campaign campaign = new Campaign(Rtl.cosim(design), options, 1);

    Campaign.Failure failure = campaign.run(1).map(campaign::shrink).orElseThrow();

    assertThat(failure.mismatch().output()).isEqualTo("d_o");
    assertThat(failure.program().text()).containsPattern("cmd EF.*\ntemp .*\nread 1");
  }

  @Test
  void framesIgnorePhaseAndLatency() {
    for (Unlike way : List.of(Unlike.OPPOSITE_PHASE, Unlike.THREE_CYCLES_LATE)) {
      Campaign campaign = new Campaign(cosim(way, FRAMES.withLatencyCycles(3)), new Options(), 1);
      assertThat(campaign.run(way.ordinal()).map(failure -> failure.mismatch().describe()))
          .isEmpty();
      assertThat(campaign.total().pictures()).isGreaterThan(9);
    }
  }

  /**
   * At reset the bias is 1/9, and there are 65 lines. A pixel that is on has Vop/9 * sqrt((81 + 64)
   * / 65), one that is off Vop/9 * sqrt((49 + 64) / 65).
   */
  @Test
  void framesCompareEachPixelsRms() {
    String words = Rtl.verdict(Rtl.run(cosim(Unlike.SEG5_AS_SEG6, FRAMES), PICTURE, 0));
    assertThat(words)
        .contains(
            "pixel at SEG5, COM0: ",
            "8 of 12,480 pixels differ",
            "RAM: row 0 of SEG5 holds 1; last written at",
            "by data FFh, write 6 after");
    double on = Double.parseDouble(words.replaceFirst("(?s).*model (\\S+) V RMS.*", "$1"));
    double off = Double.parseDouble(words.replaceFirst("(?s).*RTL (\\S+) V.*", "$1"));
    assertThat(on / off).isCloseTo(Math.sqrt((81 + 64) / (49.0 + 64)), offset(2e-4));
  }

  @Test
  void framesCompareDcAndTheFrameRate() {
    assertThat(Rtl.verdict(Rtl.run(cosim(Unlike.POLARITY_STUCK, FRAMES), PICTURE, 0)))
        .contains("model 0.0000 V DC");
    assertThat(Rtl.verdict(Rtl.run(cosim(Unlike.ONE_PERCENT_FAST, FRAMES), PICTURE, 0)))
        .contains("frame rate: model 95.000 Hz, RTL 95.950 Hz");
    CosimResult tolerant =
        Rtl.run(cosim(Unlike.ONE_PERCENT_FAST, new Comparison(0, 0, true, 0.02, 0)), PICTURE, 0);
    assertThat(tolerant.mismatch()).isEmpty();
    assertThat(tolerant.pictures()).isPositive();
  }

  @Test
  void framesNoticeAScanThatIsFarTooSlow() {
    Cosim slow = cosim(Unlike.NOT_AT_ALL, new Comparison(0, 0, true, 0.001, 100_000));
    assertThat(Rtl.verdict(Rtl.run(slow, PICTURE, 0)))
        .containsPattern("COM0 was selected \\d times by the model, and [01] times");
  }

  @Test
  void framesAcceptAnotherSelectionMatrix(@TempDir Path folder) throws IOException {
    Design design =
        Rtl.edited(
            Chips.named("st7592"),
            folder,
            "common/multi_line_driver.sv",
            "4'b0001 << field_i",
            "4'b1000 >> field_i");
    Cosim cosim = Rtl.cosim(design);
    String script = "chip st7592\ncmd 1D\ndata 5A 0F 33 C7*500\ncmd A8 AB AF";
    assertThat(Rtl.run(cosim, script, 1).mismatch()).isPresent();
    CosimResult byFrames = Rtl.run(cosim.with(Wiring.AS_IN_THE_CONTRACT, FRAMES), script, 1);
    assertThat(Rtl.verdict(byFrames)).isEmpty();
    assertThat(byFrames.pictures()).isOne();
  }

  @Test
  void anOutputThatIsLeftOutIsNotComparedAndIsNamed() {
    Set<ContractPort> without = Set.of(ContractPort.FR_O, ContractPort.OSC_HZ_O);
    Wiring wiring =
        new Wiring(Map.of(), Set.of(), without, Unlike.FR_INVERTED.wiring().ties(), Map.of(), 0);
    Cosim cosim = new Cosim(unlike, wiring, EXACT);
    assertThat(Rtl.verdict(Rtl.run(cosim, PICTURE + "\ncmd A3", 3))).isEmpty();
    assertThat(cosim.outputsLeftOut()).isEqualTo(without);
  }

  @Test
  void aFailedAssertionIsAMismatchThatShrinks() {
    Options options = new Options();
    options.bus = "spi4";
    Campaign campaign = new Campaign(cosim(Unlike.ASSERTS_NO_DATA, EXACT), options, 1);
    Optional<Campaign.Failure> failure = campaign.run(1).map(campaign::shrink);
    assertThat(failure.orElseThrow().mismatch().describe())
        .containsPattern("unlike.sv:\\d+: Assertion failed in .*: data came");
    assertThat(failure.orElseThrow().program().lines()).hasSize(3);
  }

  private static Cosim cosim(Unlike way, Comparison comparison) {
    return new Cosim(unlike, way.wiring(), comparison);
  }

  private static List<String> adviceOn(Unlike way) {
    Cosim cosim = cosim(way, EXACT);
    Program program = new Program("test.lcd", PICTURE.lines().toList());
    return MismatchAdvice.on(
        Rtl.run(cosim, PICTURE, 2).mismatch().orElseThrow(), cosim, variant -> program.open(), 2);
  }
}
