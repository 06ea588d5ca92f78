package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Outcome;
import lcdsim.verdict.Outcome.Kind;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a report says of a run that has no cause. */
class OutcomeTest {
  private static final String ST7539 =
      "chip st7539\nbus spi4\npanel 16x8\nclock 1MHz\nwait 20ms\nreset 2ms\nwait 5ms\ncmd EB 81 99 B0 10 00\n";

  @ParameterizedTest
  @CsvSource({
    "data 00*15 01~cmd AF, PASS",
    "data 00*16~cmd AF, BLANK",
    "data 00*16~cmd A7 AF, PASS",
    "data FF*16~cmd A7 AF, BLANK",
    "data 00*16~cmd A5 AF, PASS",
    "data 00*15~cmd AF, PASS",
    "data FF*16, BLANK",
    "data FF*16~clock 90MHz~cmd AF, FAIL"
  })
  void theOutcomeIsWhatTheGlassShows(String rest, Kind expected) {
    Verdict verdict = Runs.check(Runs.script(ST7539 + rest.replace('~', '\n')));

    assertThat(verdict.outcome().kind()).isEqualTo(expected);
    assertThat(verdict.passed()).isEqualTo(expected != Kind.FAIL);
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aLateCaptureKnowsNoRegister(String chip, Bus bus) {
    String init = PinLog.init(chip, bus, new Random(1));
    String draw = init.replaceFirst("(?s).*\n(cmd [^\n]*\ndata( [0-9A-F]{2}){72}).*", "$1");
    PinLog log = PinLog.of(init + "\nwait 1s\n" + draw);

    Verdict verdict = log.cut(log.end() - Time.ms(500), log.end()).check();

    assertThat(verdict.outcome())
        .isEqualTo(new Outcome(Kind.INCONCLUSIVE, "the set-up is not in the capture"));
    assertThat(Runs.rules(verdict)).isSubsetOf("no-reset");
    assertThat(verdict.advice()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aWholeSetUpNeedsNoProbeOnTheResetPin(String chip, Bus bus) {
    PinLog log = PinLog.of(PinLog.init(chip, bus, new Random(1))).without(Pins.RST);

    assertThat(log.check().outcome().kind()).isEqualTo(Kind.PASS);
  }

  @Test
  void aCaptureThatEndsWithinTheSetUpIsNotCalledBlank() {
    PinLog log = PinLog.of(ST7539 + "data FF*16\nwait 1s");
    assertThat(log.checkSampled(Time.ns(100)).outcome().kind()).isEqualTo(Kind.BLANK);

    List<Long> clocks = log.edges(Pins.SCL, true);
    Verdict cut = log.cut(0, clocks.get(clocks.size() - 20)).checkSampled(Time.ns(100));

    assertThat(cut.outcome())
        .isEqualTo(new Outcome(Kind.INCONCLUSIVE, "the capture ends within the set-up"));
  }

  @Test
  void garbleWithoutACauseIsOneFindingThatListsWhatWasTried() {
    PinLog log =
        PinLog.of(PinLog.init("st7586s", Bus.SPI4, new Random(1)))
            .map(word -> word ^ Pins.A0 ^ Pins.SDA);

    Verdict verdict = log.check();

    assertThat(verdict.cause()).isEmpty();
    assertThat(verdict.outcome().kind()).isEqualTo(Kind.INCONCLUSIVE);
    assertThat(verdict.findings().stream().filter(finding -> !verdict.isFolded(finding)))
        .singleElement()
        .asString()
        .startsWith("warning garbled")
        .contains("inverted-pin (4 ways)", "swapped-pins", "bit-order", "wrong-chip");
    assertThat(verdict.edges().get().byPin().get("SCL"))
        .isEqualTo(2 * log.edges(Pins.SCL, true).size());
  }

  @Test
  void an8080HostOn6800PinsIsNamedBesideTheSwapThatFitsAsWell() {
    PinLog log =
        PinLog.of("clock 500kHz\n" + PinLog.init("st7539", Bus.I8080, new Random(1)))
            .name(Pins.WR, "RW")
            .name(Pins.RD, "E");
    log.hold(Time.ms(21) + Time.us(500), log.end() - Time.us(900), Pins.CS, false);
    Options options = log.options();
    options.bus = "m6800";

    Verdict verdict = log.check(options);

    assertThat(verdict.cause()).isEmpty();
    assertThat(verdict.findings().get(0).toString())
        .startsWith("warning garbled")
        .contains("the host speaks 8080", "--bus i8080");
  }

  @Test
  void aSelectThatRestsWhileAnotherDeviceIsUsedIsNotStuck() {
    PinLog log =
        PinLog.of(ST7539.replaceFirst("cmd .*", "cmd 40 00 00 00 00 95 FF FF 48 00 00 01 AA 87"))
            .name(PinLog.OTHER, "SD_CS")
            .hold(0, Long.MAX_VALUE, PinLog.OTHER, true)
            .swap(Pins.CS, PinLog.OTHER);

    assertThat(Runs.errors(log.check())).isEmpty();
    assertThat(Runs.errors(log.without(PinLog.OTHER).check())).isEmpty();
  }

  @Test
  void a0ThatRestsThroughAContrastSweepIsNotStuck() {
    StringBuilder sweep = new StringBuilder(ST7539 + "cmd 2E A5 AF\n");
    for (int contrast = 0x40; contrast < 0x80; contrast++) {
      sweep.append("cmd 81 ").append(Integer.toHexString(contrast)).append('\n');
    }

    assertThat(Runs.cause(PinLog.of(sweep.toString()).check())).isEmpty();
    assertThat(Runs.cause(PinLog.of(ST7539 + "cmd 00*192 AF").check())).isEqualTo("stuck-pin[A0]");
  }

  @Test
  void aClockThatDeselectDropsIsTheCauseOfNothing() {
    PinLog log =
        PinLog.of(ST7539 + "data FF*16\ncmd AF")
            .without(Pins.RST)
            .hold(Time.ms(1), Time.ms(2), Pins.CS, false)
            .hold(Time.us(1400), Time.us(1600), Pins.SCL, true);

    Verdict verdict = log.check();

    assertThat(verdict.cause()).isEmpty();
    assertThat(verdict.outcome().kind()).isEqualTo(Kind.PASS);
  }

  @Test
  void aSampledCaptureGetsOneRateAndNoFalseDigits() {
    Verdict verdict =
        PinLog.of(PinLog.init("st7586s", Bus.SPI4, new Random(1))).checkSampled(41_667);

    String text = verdict.findings().toString();
    assertThat(
            Pattern.compile("Capture at [\\d.]+ .Hz")
                .matcher(text)
                .results()
                .map(MatchResult::group))
        .hasSizeGreaterThan(1)
        .containsOnly(text.replaceFirst("(?s).*?(Capture at [\\d.]+ .Hz).*", "$1"));
    assertThat(text)
        .contains("give or take 42 ns")
        .doesNotContainPattern("\\.\\d{6} ms|\\.\\d+ ns");
  }

  @Test
  void theTwoBytesOfASixteenBitBusSwapped() {
    PinLog log = PinLog.of(PinLog.init("st7529", Bus.I8080_16, new Random(1)));
    for (int line = 0; line < 8; line++) {
      log.swap(1 << (Pins.D_SHIFT + line), 1 << (Pins.D_SHIFT + 8 + line));
    }

    assertThat(log.check().findings().get(0).toString())
        .startsWith("error bit-order  the two bytes of the data lines look swapped")
        .contains("D0=D8", "D15=D7");
  }

  /** The replay ends between a command and its parameter, which is no fault of the mended run. */
  @Test
  void aReplayThatIsCutShortIsNotJudgedAsWhole() {

    int d1 = 1 << (Pins.D_SHIFT + 1);
    int d6 = 1 << (Pins.D_SHIFT + 6);
    String init = PinLog.init("st7586s", Bus.I8080, new Random(1));
    // Nearly all of these words are parameters, so the recording's end falls among them.
    String slopes = "\ncmd F4\ndata 01 02 03 04 05 06 07 08".repeat(45_000);

    Verdict verdict = PinLog.of(init + "\ncmd 00 00 00" + slopes).swap(d1, d6).check();

    assertThat(Runs.cause(verdict)).isEqualTo("swapped-pins[D1, D6]");
    assertThat(verdict.findings().get(0).hint())
        .contains("the start of the input is a complete ST7586S init with every word legal");
  }
}
