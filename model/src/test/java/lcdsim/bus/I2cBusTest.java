package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cBusTest {
  private static final String HEAD = "chip st7539\nbus i2c\n";
  private static final String RESET = "reset 1ms\nwait 1ms\n";
  private static final double BIT = 5000;

  @ParameterizedTest
  @CsvSource({"0, 0, 38", "0, 1, 3A", "1, 0, 3C", "1, 1, 3E"})
  void theStrapsSetTheAddress(int sa1, int sa0, String address) {
    String board = HEAD + "strap SA1 " + sa1 + "\nstrap SA0 " + sa0 + "\n" + RESET;

    assertThat(Runs.play(board + "address " + address + "\ncmd AF").report().display().on())
        .isTrue();
    assertThat(EdgeByEdge.faults(Runs.play(board + "address 30\ncmd AF")))
        .singleElement()
        .satisfies(
            f -> {
              assertThat(f.rule()).isEqualTo("i2c-address");
              assertThat(f.message()).contains("30h");
              assertThat(f.hint()).contains(address + "h");
            });
  }

  @Test
  void otherDevicesMayShareTheBus() {
    assertThat(
            EdgeByEdge.faults(
                Runs.play(HEAD + RESET + "address 50\ncmd 01 02\naddress 3E\ncmd AF")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"01111100, 2", "01111000, 0"})
  void onlyItsOwnAddressIsAcknowledged(String header, int acknowledges) {
    Session session = new Session(EdgeByEdge.setup("st7539", "i2c"));
    Signal out = session.pins().slice(session.pins().chip(), Pin.SDA);
    List<Long> pulledInBit = new ArrayList<>();
    session
        .simulation()
        .task(
            () -> {
              if (out.unknown() == 0) {
                pulledInBit.add(session.simulation().now() / Time.ns(BIT));
              }
            },
            out);
    transfer(header + "1" + "111000111").play(session);

    assertThat(pulledInBit).isEqualTo(List.of(9L, 18L).subList(0, acknowledges));
  }

  @ParameterizedTest
  @CsvSource({"50, true", "51, false"})
  void spikesOfUpTo50NanosecondsAreIgnored(int width, boolean ignored) {
    Session session = new Session(EdgeByEdge.setup("st7539", "i2c"));
    List<String> writes = EdgeByEdge.writes(session);
    transfer("011111001" + "101011111").pulse(12 * BIT + 1000, Pin.SCL, 1, width).play(session);

    assertThat(writes.equals(List.of("CAF"))).isEqualTo(ignored);
    assertThat(EdgeByEdge.faults(session).isEmpty()).isEqualTo(ignored);
  }

  @Test
  void aFindingHasTheTimeOfItsEdgeOnThePins() {
    EdgeByEdge waves = transfer("011111001").set(3 * BIT - 2000, Pin.SCL, 0);

    assertThat(EdgeByEdge.faults(waves.play(EdgeByEdge.setup("st7539", "i2c"))))
        .filteredOn(f -> f.rule().equals("tHIGH"))
        .extracting(Finding::firstPs)
        .containsExactly(Time.ns(3 * BIT - 2000));
  }

  @Test
  void aStopWithinAByteLosesIt() {
    assertThat(
            EdgeByEdge.faults(
                transfer("011111001" + "101").play(EdgeByEdge.setup("st7539", "i2c"))))
        .singleElement()
        .satisfies(f -> assertThat(f.toString()).contains("partial-byte", "after 3 of 8 bits"));
  }

  /** START, those bits from time {@link #BIT} on, and STOP. */
  private static EdgeByEdge transfer(String bits) {
    EdgeByEdge waves = new EdgeByEdge().set(BIT / 2, Pin.SDA, 0).set(BIT, Pin.SCL, 0);
    double fall = BIT;
    for (int i = 0; i < bits.length(); i++, fall += BIT) {
      waves
          .set(fall + 300, Pin.SDA, bits.charAt(i) - '0')
          .pulse(fall + BIT / 2, Pin.SCL, 1, BIT / 2);
    }
    return waves
        .set(fall + 300, Pin.SDA, 0)
        .set(fall + BIT / 2, Pin.SCL, 1)
        .set(fall + BIT, Pin.SDA, 1);
  }
}
