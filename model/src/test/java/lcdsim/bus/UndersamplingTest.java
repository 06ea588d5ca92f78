package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Severity;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import lcdsim.output.decode.Decode;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndersamplingTest {
  /** SCL is high for 140 ns of 200. */
  private static PinLog init() {
    return PinLog.of(PinLog.init("st7586s", Bus.SPI4, new Random(1)));
  }

  @Test
  void lostClocksAreUnresolvedAndTheRateIsNamed() {
    Verdict verdict = init().checkSampled(Time.ns(125));

    assertThat(verdict.findings()).extracting(Finding::severity).containsOnly(Severity.UNRESOLVED);
    assertThat(verdict.findings())
        .filteredOn(f -> f.rule().equals("undersampled"))
        .singleElement()
        .satisfies(f -> assertThat(f.hint()).contains("32 MHz"));
    assertThat(verdict.findings())
        .filteredOn(f -> f.rule().equals("partial-byte"))
        .singleElement()
        .extracting(finding -> finding.cause().orElse(""))
        .isEqualTo("undersampled");
  }

  @Test
  void aCaptureThatResolvesEveryPulseIsNotUndersampledAndKeepsItsErrors() {
    PinLog log = init();
    long lastClock = log.edges(Pins.SCL, true).get(15);

    Verdict verdict =
        log.hold(lastClock, lastClock + Time.ns(140), Pins.SCL, false).checkSampled(Time.ns(25));

    assertThat(Runs.rules(verdict)).doesNotContain("undersampled");
    assertThat(Runs.errors(verdict)).extracting(Finding::rule).contains("partial-byte");
  }

  @Test
  void aStopAndAStartBetweenTwoSamplesAreNoFastClock() {
    // The ST7567S lets the bus be free for just 150 ns.
    PinLog log = PinLog.of(PinLog.init("st7567s", Bus.I2C, new Random(1)));

    Verdict verdict = log.checkSampled(Time.ns(330));

    assertThat(Runs.rules(verdict)).contains("undersampled", "fSCL");
    assertThat(Runs.errors(verdict)).isEmpty();
  }

  @Test
  void aClockNearTheSampleRateLooksSlowButBreaksNoWord() {
    PinLog log =
        PinLog.of("chip st7539\nclock 1MHz\nwait 1ms\nreset 2ms\nwait 2ms\ndata 00*9 50 00*40");
    for (long samplePs = Time.ns(890); samplePs < Time.ns(950); samplePs += Time.ns(7)) {
      assertThat(Runs.errors(log.checkSampled(samplePs))).as("every %d ps", samplePs).isEmpty();
    }
  }

  @Test
  void aShortWaitAfterResetStaysAnError() {
    Verdict verdict =
        PinLog.of(
                PinLog.init("st7586s", Bus.SPI4, new Random(1)).replace("wait 120ms", "wait 60ms"))
            .checkSampled(Time.ns(125));

    assertThat(Runs.errors(verdict)).extracting(Finding::rule).containsExactly("tR");
  }

  @ParameterizedTest
  @ValueSource(ints = {1250, 1667, 2500})
  void anI2cStartThatFallsWithinOneSampleStillBeginsItsTransfer(int sampleNs) {
    // The START and STOP times are the chip's least, 600 ns, on a clock of 10 us.
    PinLog log =
        PinLog.of(
            "chip st7539\nbus i2c\nclock 100kHz\nwait 1ms\nreset 2ms\n"
                + "wait 10001us\ncmd EB 81 99\n".repeat(6));
    Options options = log.options();
    options.resolutionPs = Time.ns(sampleNs);

    assertThat(
            String.join(
                " ",
                Captures.play(Captures.open(log.vcd(options.resolutionPs), options)).transfers()))
        .isEqualTo("CEB C81 C99 ".repeat(6).strip());
  }

  @Test
  void decodeSaysSo() {
    Options options = init().options();
    options.resolutionPs = Time.ns(125);
    StringBuilder script = new StringBuilder();

    try (Input input = Captures.open(init().vcd(options.resolutionPs), options)) {
      Decode.print(input, script);
    }

    assertThat(script).contains("# undersampled: at 8 MHz");
  }

  @Test
  void wholeBytesShowThatNoClockWasLostSoAWrongAddressStaysAnError() {
    Verdict verdict =
        PinLog.of("chip st7539\nbus i2c\nwait 1ms\naddress 3C\ncmd AE D5 80 A8 3F")
            .checkSampled(Time.ns(833));

    assertThat(Runs.rules(verdict)).contains("undersampled");
    assertThat(Runs.cause(verdict)).isEqualTo("i2c-address[]");
  }
}
