package lcdsim.bus;

import static lcdsim.bus.EdgeByEdge.START;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import lcdsim.vcd.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialFaultsTest {
  private static final String BITS = "1010010101011010";

  @ParameterizedTest
  @ValueSource(strings = {"st7586s", "st7539", "st7591", "st7592", "st7529"})
  void modesOneAndTwoAreNamedAndModesZeroAndThreePass(String chip) {
    for (int mode = 0; mode < 4; mode++) {
      List<FoldedFinding> faults =
          EdgeByEdge.faults(inMode(mode, 2).playAfterReset(EdgeByEdge.setup(chip, "spi4")));
      if (mode == 0 || mode == 3) {
        assertThat(faults).isEmpty();
      } else {
        String named = "mode " + mode;
        assertThat(faults)
            .filteredOn(f -> f.rule().equals("spi-mode"))
            .singleElement()
            .satisfies(
                f -> {
                  assertThat(f.message()).contains(named);
                  assertThat(f.hint()).contains("mode 0");
                });
      }
    }
  }

  @Test
  void dataThatMovesEarlyButKeepsItsHoldTimeIsLegal() {
    assertThat(EdgeByEdge.faults(inMode(1, 20).playAfterReset(EdgeByEdge.setup("st7586s", "spi4"))))
        .isEmpty();
  }

  @Test
  void aCoarseCaptureCannotProveAWrongMode() {
    Setup sampled =
        EdgeByEdge.setup("st7586s", "spi4")
            .capture(new Sampling(Time.ns(100), Sampling.Origin.STATED), 0);
    assertThat(EdgeByEdge.faults(inMode(1, 0).playAfterReset(sampled)))
        .allMatch(f -> f.severity() == Severity.UNRESOLVED)
        .anyMatch(f -> f.rule().equals("spi-mode"));
  }

  @ParameterizedTest
  @CsvSource({
    "st7586s, spi4, 5, after 5 of 8 bits, DMA",
    "st7539, spi4, 13, after 5 of 8 bits, DMA",
    "st7591, spi4, 18, after 2 of 8 bits, 9-bit words",
    "st7592, spi3, 16, after 7 of 9 bits, 8-bit words",
    "st7529, spi3, 8, after 8 of 9 bits, 8-bit words"
  })
  void aDeselectWithinAWordLosesIt(String chip, String bus, int bits, String message, String hint) {
    EdgeByEdge waves =
        new EdgeByEdge()
            .pulse(START, Pin.CS, 0, 1000 * bits + 500)
            .shift(START, (BITS + BITS).substring(0, bits));

    assertThat(EdgeByEdge.faults(waves.playAfterReset(EdgeByEdge.setup(chip, bus))))
        .singleElement()
        .satisfies(
            f -> {
              assertThat(f.rule()).isEqualTo("partial-byte");
              assertThat(f.message()).contains(message);
              assertThat(f.hint()).contains(hint);
            });
  }

  @Test
  void deselectAndResetClearTheBitCounter() {
    Session session = new Session(EdgeByEdge.setup("st7529", "spi4"));
    List<String> writes = EdgeByEdge.writes(session);
    new EdgeByEdge()
        .pulse(1000, Pin.CS, 0, 4000)
        .shift(1000, "111")
        .set(10_000, Pin.CS, 0)
        .shift(10_000, "00100101" + "11")
        .pulse(30_000, Pin.RST, 0, 2000)
        .shift(40_000, "10101111")
        .play(session);

    assertThat(writes).containsExactly("C25", "CAF");
  }

  @Test
  void trafficForAnotherDeviceIsIgnored() {
    EdgeByEdge waves = new EdgeByEdge();
    for (int i = 0; i < 20; i++) {
      waves.pulse(START + 20 * i, Pin.SCL, 1, 10).set(START + 20 * i, Pin.SDA, i % 2);
    }
    assertThat(EdgeByEdge.faults(waves.playAfterReset(EdgeByEdge.setup("st7586s", "spi4"))))
        .isEmpty();
  }

  @Test
  void aByteSentInResetIsLost() {
    Session session = new Session(EdgeByEdge.setup("st7586s", "spi4"));
    List<String> writes = EdgeByEdge.writes(session);
    new EdgeByEdge()
        .pulse(100, Pin.RST, 0, 20_000)
        .pulse(1000, Pin.CS, 0, 9000)
        .shift(1000, "00010001")
        .play(session);

    assertThat(writes).isEmpty();
    assertThat(EdgeByEdge.faults(session)).extracting(Finding::rule).containsExactly("in-reset");
  }

  @Test
  void aFloatingDataLineIsReported() {
    EdgeByEdge waves =
        new EdgeByEdge()
            .pulse(START, Pin.CS, 0, 9000)
            .shift(START, "00010001")
            .set(START + 3100, Pin.SDA, 0, 1);

    assertThat(EdgeByEdge.faults(waves.playAfterReset(EdgeByEdge.setup("st7586s", "spi4"))))
        .extracting(Finding::rule)
        .containsExactly("undefined-level");
  }

  @ParameterizedTest
  @CsvSource({
    "10, false, ''",
    "11, false, tRW",
    "4999, false, tRW",
    "5000, true, tRW",
    "15000, true, ''"
  })
  void theSt7592RejectsShortResets(int widthNs, boolean resets, String rule) {
    Session session =
        Runs.play("chip st7592\nreset 1ms\nwait 1ms\ncmd AB\nreset " + widthNs + "ns");

    assertThat(session.chip().scan().isRunning()).isEqualTo(!resets);
    assertThat(String.join(",", EdgeByEdge.faults(session).stream().map(Finding::rule).toList()))
        .isEqualTo(rule);
  }

  /** Two bytes at 1 MHz, the data following its launching edge after that many nanoseconds. */
  private static EdgeByEdge inMode(int mode, double delay) {
    int idle = mode / 2;
    EdgeByEdge waves =
        new EdgeByEdge().set(START - 2000, Pin.SCL, idle).pulse(START - 1000, Pin.CS, 0, 18_000);
    for (int bit = 0; bit < BITS.length(); bit++) {
      double leading = START + 1000 * bit;
      waves.pulse(leading, Pin.SCL, 1 - idle, 500);
      waves.set((mode % 2 == 0 ? leading - 500 : leading) + delay, Pin.SDA, BITS.charAt(bit) - '0');
    }
    return waves;
  }

  @ParameterizedTest
  @ValueSource(strings = {"st7586s", "st7539", "st7591", "st7592", "st7529"})
  void anUndefinedA0IsReported(String chip) {
    Session session =
        new EdgeByEdge()
            .set(EdgeByEdge.START, Pin.CS, 0)
            .set(EdgeByEdge.START, Pin.A0, 1, 1)
            .shift(EdgeByEdge.START, "00000000")
            .playAfterReset(EdgeByEdge.setup(chip, "spi4"));

    assertThat(EdgeByEdge.faults(session))
        .extracting(Finding::rule)
        .containsExactly("undefined-level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"read 2", "data 00"})
  void aFasterClockWaitsForTheLastSlowPulse(String next) {
    assertThat(
            EdgeByEdge.faults(
                Runs.play(
                    "chip st7592\nbus spi3\nreset 20us\nwait 1ms\nclock 200kHz\ncmd 8E\nclock 1600kHz\n"
                        + next)))
        .isEmpty();
  }
}
