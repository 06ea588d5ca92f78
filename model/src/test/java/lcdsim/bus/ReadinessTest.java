package lcdsim.bus;

import static lcdsim.bus.EdgeByEdge.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.OptionalLong;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.vcd.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Transfers in and around a reset pulse, on each kind of bus. The ST7539's tR is 1 ms. */
class ReadinessTest {
  private static final String LATE_RESET = "\nwait 1ms\nreset 1ms\nwait 2ms";

  private static String head(String bus) {
    return "chip st7539\nbus " + bus + "\nwait 5ms\nreset 1ms\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"spi4", "i2c", "i8080", "m6800"})
  void theFirstTransferWaitsForTheResetToFinish(String bus) {
    assertThat(Runs.rules(Runs.play(head(bus) + "wait 500us\ncmd E3"))).contains("tR");
    assertThat(Runs.rules(Runs.play(head(bus) + "wait 1ms\ncmd E3"))).doesNotContain("tR");
  }

  @ParameterizedTest
  @CsvSource({
    "spi4, cmd E3",
    "i2c, cmd E3",
    "i8080, cmd E3",
    "m6800, cmd E3",
    "i8080, status 1",
    "m6800, status 1"
  })
  void aLaterResetDoesNotExcuseAWholeTransfer(String bus, String transfer) {
    assertThat(Runs.rules(Runs.play(head(bus) + "wait 500us\n" + transfer + LATE_RESET)))
        .contains("tR");
  }

  @ParameterizedTest
  @CsvSource({
    "spi4, true", "i2c, true", "i8080, true", "m6800, true",
    "spi4, false", "i2c, false", "i8080, false", "m6800, false"
  })
  void transfersWithResetLowAreLost(String bus, boolean released) {
    PinLog log = PinLog.of(head(bus) + "wait 5ms\ncmd AF\nwait 5ms");
    log.hold(Time.ms(9), released ? Time.ms(13) : Long.MAX_VALUE, Pins.RST, false);

    assertThat(Runs.errors(log.check()))
        .filteredOn(f -> f.rule().equals("in-reset"))
        .singleElement()
        .satisfies(f -> assertThat(f.firstPs()).isBetween(Time.ms(11), Time.ms(12)));
  }

  @ParameterizedTest
  @CsvSource({"0, true", "100, false"})
  void aPulseUnderWayAtTheStartIsMeasuredOnlyInASimulation(int sampleNs, boolean measured) {
    Sampling sampling =
        sampleNs == 0 ? Sampling.EXACT : new Sampling(Time.ns(sampleNs), Sampling.Origin.STATED);
    Session session = new Session(EdgeByEdge.setup("st7586s", "spi4").capture(sampling, 0));
    session.startFrom(new CaptureStart(Pins.CS, 0, false, 0));

    new EdgeByEdge().set(8000, Pin.RST, 1).play(session);

    assertThat(Runs.rules(session).contains("tRW")).isEqualTo(measured);
  }

  @Test
  void repeatsAreCountedAndTheWorstIsKept() {
    EdgeByEdge waves = new EdgeByEdge();
    double[] widths = {8000, 6000, 9000};
    for (int i = 0; i < widths.length; i++) {
      waves.pulse(START + 1e6 * i, Pin.RST, 0, widths[i]);
    }

    Session session = waves.play(EdgeByEdge.setup("st7586s", "spi4"));

    assertThat(EdgeByEdge.faults(session))
        .extracting(Finding::rule, Finding::count, Finding::worstPs)
        .containsExactly(tuple("tRW", 3L, OptionalLong.of(Time.us(6))));
    assertThat(session.report().margins())
        .filteredOn(margin -> margin.bound().limit().symbol().equals("tRW"))
        .extracting(margin -> margin.marginPs().orElseThrow())
        .containsExactly(-Time.us(4));
  }
}
