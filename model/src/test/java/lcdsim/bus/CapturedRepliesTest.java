package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.timing.Limits;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chip's side of a capture, against the model's. */
class CapturedRepliesTest {
  private static final String ST7539 = "chip st7539\nwait 1ms\nreset 1ms\nwait 1ms\n";
  private static final String I2C = "bus i2c\n" + ST7539;

  private static List<String> unchecked(Verdict verdict) {
    return verdict.report().unchecked().stream().map(Limits.Unchecked::what).toList();
  }

  /** Gives SDA a level around that rising clock, counted from the last. */
  private static PinLog withBit(PinLog log, int fromLast, boolean high) {
    List<Long> rises = log.edges(Pins.SCL, true);
    List<Long> falls = log.edges(Pins.SCL, false);
    long rise = rises.get(rises.size() - 1 - fromLast);
    long from = falls.stream().filter(time -> time < rise).reduce(0L, Math::max);
    return log.hold(
        from, falls.stream().filter(time -> time > rise).findFirst().orElseThrow(), Pins.SDA, high);
  }

  @ParameterizedTest
  @CsvSource({"spi4, cmd FE;read 2, 0", "i2c, cmd B0 10 00;data 58;cmd 00;read 2, 2"})
  void aWrongBitInASerialReplyIsAMismatch(String bus, String reads, int clocksAfterLastBit) {
    PinLog log = PinLog.of("bus " + bus + "\n" + ST7539 + reads.replace(';', '\n'));
    assertThat(Runs.rules(log.check())).doesNotContain("read-mismatch");

    assertThat(Runs.rules(withBit(log, clocksAfterLastBit, true).check()))
        .contains("read-mismatch");
  }

  @ParameterizedTest
  @CsvSource({"spi4, cmd FE;read 2", "i8080, status 2", "m6800, status 2"})
  void linesAtRestAreTheHostsSideAlone(String bus, String reads) {
    PinLog log = PinLog.of("bus " + bus + "\n" + ST7539 + "cmd AF\n" + reads.replace(';', '\n'));
    assertThat(unchecked(log.check())).doesNotContain("read data");
    long from =
        bus.equals("spi4")
            ? log.edges(Pins.SCL, false).get(15)
            : log.edges(Pins.CS, true).get(0) + Time.ns(1);

    Verdict verdict = log.hold(from, Long.MAX_VALUE, Pins.SDA | Pins.dataOf(log.bus), true).check();

    assertThat(Runs.rules(verdict)).doesNotContain("read-mismatch", "bus-contention");
    assertThat(unchecked(verdict)).contains("read data");
  }

  @Test
  void linesAtRestAreAMismatchOnceTheChipHasShown() {
    PinLog log = PinLog.of("bus i8080\n" + ST7539 + "cmd AF\nstatus 2\nwait 1ms\nstatus 2");
    long between = log.edges(Pins.RD, false).get(2) - Time.us(500);

    Verdict verdict = log.hold(between, Long.MAX_VALUE, Pins.dataOf(log.bus), true).check();

    assertThat(Runs.rules(verdict)).contains("read-mismatch");
    assertThat(unchecked(verdict)).doesNotContain("read data");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 8, 9, 17, 20, 24})
  void deselectEndsASerialReadAtAnyBit(int clocks) {
    Session session =
        new EdgeByEdge()
            .set(EdgeByEdge.START, Pin.CS, 0)
            .shift(EdgeByEdge.START, "10001110" + "0".repeat(clocks))
            .set(EdgeByEdge.START + 40_000, Pin.CS, 1)
            .playAfterReset(EdgeByEdge.setup("st7592", "spi4"));

    assertThat(EdgeByEdge.faults(session)).isEmpty();
  }

  @Test
  void oneMissingAcknowledgeIsAWarning() {
    Verdict verdict = withBit(PinLog.of(I2C + "cmd AF"), 1, true).check();

    assertThat(verdict.findings())
        .filteredOn(f -> f.rule().equals("no-acknowledge"))
        .singleElement()
        .extracting(Finding::severity)
        .isEqualTo(Severity.WARNING);
  }

  @Test
  void noAcknowledgeAtAllWithAHostThatGoesOnIsNotChecked() {
    Verdict verdict = withBit(withBit(PinLog.of(I2C + "cmd AF"), 1, true), 10, true).check();

    assertThat(Runs.rules(verdict)).doesNotContain("no-acknowledge");
    assertThat(unchecked(verdict)).contains("acknowledges");
  }

  @Test
  void aSilentChipBesideADeviceThatAnswersIsAWarning() {
    PinLog log = PinLog.of(I2C + "address 50\ncmd 00\naddress 3E\ncmd AF");
    withBit(withBit(withBit(log, 1, true), 10, true), 29, false);

    assertThat(log.check().findings())
        .filteredOn(f -> f.rule().equals("no-acknowledge"))
        .singleElement()
        .satisfies(
            f -> {
              assertThat(f.severity()).isEqualTo(Severity.WARNING);
              assertThat(f.message()).startsWith("other devices acknowledge");
            });
  }

  @Test
  void aHostThatGivesUpAfterTheRightAddressHasACause() {
    PinLog log = withBit(PinLog.of(I2C + "cmd 00"), 10, true);
    long secondByte = log.edges(Pins.SCL, true).get(9);
    log.hold(secondByte, Long.MAX_VALUE, Pins.SCL, true)
        .hold(secondByte + Time.us(1), Long.MAX_VALUE, Pins.SDA, true);

    assertThat(Runs.cause(log.check())).isEqualTo("no-acknowledge[SDA]");
  }

  @Test
  void anotherDevicesTrafficIsNoErrorAndAWarningOnlyIfTooFast() {
    String other = "bus i2c\nchip st7539\nreset 1ms\naddress 50\ntiming tHD;Data 950ns\ncmd 55\n";
    String own = "timing tHD;Data 300ns\nclock 100kHz\nwait 1ms\naddress 3E\ncmd AF";

    assertThat(Runs.rules(Runs.play(other + own))).doesNotContain("tR", "tHD;Data", "fast-bus");
    Verdict fast =
        Runs.check(Runs.script(other + "timing tHD;Data 100ns\nclock 1MHz\ncmd 55\n" + own));
    assertThat(Runs.rules(fast)).contains("fast-bus");
    assertThat(Runs.errors(fast)).isEmpty();
  }

  @Test
  void aClockThatTheSpikeFilterDropsIsReported() {
    assertThat(Runs.rules(Runs.play(I2C + "clock 12MHz\ncmd AF"))).contains("fast-bus");
  }

  @ParameterizedTest
  @CsvSource({"false, ERROR", "true, WARNING"})
  void trafficThatAnotherDeviceAnswersIsNoErrorOfTheChip(boolean answered, Severity severity) {
    PinLog log = withBit(PinLog.of(I2C + "address 50\ncmd 00"), 10, !answered);

    assertThat(log.check().findings())
        .filteredOn(f -> f.rule().equals("i2c-address"))
        .singleElement()
        .extracting(Finding::severity)
        .isEqualTo(severity);
  }

  @Test
  void aScanDoesNotHideThatTheHostUsesAnotherAddress() {
    PinLog log = PinLog.of(I2C + "address 3C\nwait 10ms\ncmd AE D5 80 A8 3F");
    for (int address = 0x28; address < 0x40; address++) {
      PinLog probe =
          PinLog.of(
              "chip st7539\nbus i2c\nstrap SA1 0\naddress "
                  + Units.hexDigits(address)
                  + "\ncmd 00");
      long secondByte = probe.edges(Pins.SCL, true).get(9);
      withBit(probe, 10, true)
          .hold(secondByte, Long.MAX_VALUE, Pins.SCL, true)
          .hold(secondByte + Time.us(1), Long.MAX_VALUE, Pins.SDA, true);
      log.overlay(probe, Pins.SCL | Pins.SDA, 1, Time.us(50), Time.ms(1) + Time.us(100 * address));
    }

    Verdict verdict = log.check();

    assertThat(Runs.cause(verdict)).isEqualTo("i2c-address[]");
    assertThat(verdict.findings().get(0).message()).contains("but a scan's", "3Ch");
  }
}
