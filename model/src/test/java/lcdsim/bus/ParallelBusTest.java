package lcdsim.bus;

import static lcdsim.bus.EdgeByEdge.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelBusTest {
  /** The ST7591 after reset: display off, and nothing else set. */
  private static final int STATUS = 0x20;

  @Test
  void aReadShowsXThenDataThenZ() {
    Session session = new Session(EdgeByEdge.setup("st7591", "i8080"));
    Signal out = session.pins().slice(session.pins().chip(), Pin.D);
    List<String> seen = new ArrayList<>();
    session
        .simulation()
        .task(
            () ->
                seen.add(
                    (session.simulation().now() - Time.ns(START)) / 1000
                        + " "
                        + out.value()
                        + " "
                        + out.unknown()),
            out);
    statusRead().play(session);

    // tACC is 140 ns, and the data stays for the least tOH of 10 ns.
    assertThat(seen).containsExactly("0 255 255", "140 " + STATUS + " 0", "310 0 255");
  }

  @ParameterizedTest
  @ValueSource(strings = {"st7586s", "st7539", "st7591", "st7592", "st7529"})
  void aHostThatKeepsDrivingContends(String chip) {
    EdgeByEdge waves =
        new EdgeByEdge()
            .pulse(START - 500, Pin.CS, 0, 3000)
            .pulse(START, Pin.RD, 0, 2000)
            .set(START - 500, Pin.D, 0x55);

    assertThat(rules(waves, EdgeByEdge.setup(chip, "i8080"))).containsExactly("bus-contention");
  }

  @ParameterizedTest
  @CsvSource({"99, true", "100, false"})
  void theHostWaitsForTheLongestOutputDisableTime(int after, boolean contends) {
    EdgeByEdge waves = statusRead().set(START + 300 + after, Pin.D, 0x55);

    assertThat(rules(waves, EdgeByEdge.setup("st7591", "i8080")).contains("bus-contention"))
        .isEqualTo(contends);
  }

  @Test
  void bothStrobesLowContend() {
    EdgeByEdge waves = statusRead().pulse(START + 100, Pin.WR, 0, 100);

    assertThat(rules(waves, EdgeByEdge.setup("st7591", "i8080"))).containsExactly("bus-contention");
  }

  @Test
  void aCaptureIsJudgedByWhatTheWiresShow() {
    Setup capture = EdgeByEdge.setup("st7591", "i8080").capture(Sampling.EXACT, 0);

    assertThat(rules(statusRead(), capture)).as("chip not in the dump").isEmpty();
    assertThat(rules(statusRead().set(START + 90, Pin.D, STATUS), capture))
        .as("real chip")
        .isEmpty();
    assertThat(rules(statusRead().set(START - 90, Pin.D, 0x55), capture))
        .containsExactly("bus-contention");
    assertThat(rules(statusRead().set(START, Pin.D, 0xFF, 0xFF), capture))
        .containsExactly("bus-contention");
    assertThat(
            statusRead().set(START + 90, Pin.D, 0x55).playAfterReset(capture).report().findings())
        .extracting(Finding::rule, Finding::severity)
        .contains(tuple("read-mismatch", Severity.WARNING));
  }

  @Test
  void onlyTheOverlapWithSelectCounts() {
    Session session = new Session(EdgeByEdge.setup("st7586s", "i8080"));
    List<String> writes = EdgeByEdge.writes(session);
    new EdgeByEdge()
        .set(500, Pin.D, 0x11)
        .pulse(1000, Pin.WR, 0, 1000)
        .pulse(1200, Pin.CS, 0, 99)
        .play(session);

    assertThat(writes).containsExactly("C11");
    assertThat(EdgeByEdge.faults(session))
        .extracting(Finding::rule, Finding::worstPs)
        .containsExactly(tuple("tCCLW", OptionalLong.of(99_000)));
  }

  @Test
  void anAddressThatLeavesEarlyIsTakenAsItWasMeant() {
    Session session = new Session(EdgeByEdge.setup("st7586s", "m6800"));
    List<String> writes = EdgeByEdge.writes(session);
    new EdgeByEdge()
        .set(500, Pin.CS, 0)
        .set(500, Pin.D, 0x11)
        .pulse(1000, Pin.E, 1, 200)
        .set(1190, Pin.A0, 1)
        .play(session);

    assertThat(writes).containsExactly("C11");
    assertThat(EdgeByEdge.faults(session)).extracting(Finding::rule).containsExactly("tAH6");
  }

  @Test
  void portPinsComingOutOfPowerUpAreNoTransfer() {
    Session session = new Session(EdgeByEdge.setup("st7586s", "i8080").capture(Sampling.EXACT, 0));
    session.startFrom(new CaptureStart(0, 0, false, 0));
    new EdgeByEdge()
        .set(100, Pin.WR, 1)
        .set(100, Pin.RD, 1)
        .set(200, Pin.CS, 1)
        .set(50_000, Pin.RST, 1)
        .play(session);

    assertThat(EdgeByEdge.faults(session)).isEmpty();
  }

  /** The chip may drive for 100 ns after the read, and write data is due 40 ns before its edge. */
  @ParameterizedTest
  @CsvSource({"139, true", "140, false"})
  void aCapturedWriteLeavesTheChipTimeToLetGo(int latchedAfter, boolean contends) {
    EdgeByEdge waves =
        statusRead()
            .set(START + 90, Pin.D, STATUS)
            .set(START + 350, Pin.D, 0xE3)
            .pulse(START + 350, Pin.WR, 0, latchedAfter - 50);

    assertThat(rules(waves, EdgeByEdge.setup("st7591", "i8080").capture(Sampling.EXACT, 0)))
        .isEqualTo(contends ? List.of("bus-contention") : List.of());
  }

  /** The ST7591's /WR must have been high for 95 ns, but no limit parts it from /RD. */
  @Test
  void an8080PauseIsThatOfOnePin() {
    EdgeByEdge waves = statusRead().pulse(START + 310, Pin.WR, 0, 300);

    assertThat(rules(waves, EdgeByEdge.setup("st7591", "i8080"))).doesNotContain("tCCHW", "tCCHR");
  }

  @ParameterizedTest
  @CsvSource({"9, true", "10, false"})
  void theDirectionPinOfThe6800IsSetUpLikeAnAddress(int setup, boolean broken) {
    EdgeByEdge waves =
        new EdgeByEdge()
            .pulse(START - 1000, Pin.CS, 0, 3000)
            .set(START - 2000, Pin.RW, 1)
            .set(START - 1000, Pin.D, 0xE3)
            .set(START - setup, Pin.RW, 0)
            .pulse(START, Pin.E, 1, 1000);

    assertThat(rules(waves, EdgeByEdge.setup("st7592", "m6800")))
        .isEqualTo(broken ? List.of("tAW6") : List.of());
  }

  @ParameterizedTest
  @CsvSource({"A0, 1", "D, 1", "D, 128"})
  void anUndefinedLineIsReportedWhenItIsLatched(Pin pin, int bit) {
    EdgeByEdge waves =
        new EdgeByEdge()
            .pulse(START - 1000, Pin.CS, 0, 3000)
            .set(START - 1000, Pin.D, 0)
            .set(START - 500, pin, bit, bit)
            .pulse(START, Pin.WR, 0, 1000);

    assertThat(rules(waves, EdgeByEdge.setup("st7591", "i8080"))).contains("undefined-level");
  }

  private static EdgeByEdge statusRead() {
    return new EdgeByEdge().pulse(START - 100, Pin.CS, 0, 1000).pulse(START, Pin.RD, 0, 300);
  }

  private static List<String> rules(EdgeByEdge waves, Setup setup) {
    return EdgeByEdge.faults(waves.playAfterReset(setup)).stream().map(Finding::rule).toList();
  }
}
