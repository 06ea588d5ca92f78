package lcdsim.input.live;

import static lcdsim.bus.Pins.CS;
import static lcdsim.bus.Pins.RD;
import static lcdsim.bus.Pins.RST;
import static lcdsim.bus.Pins.SCL;
import static lcdsim.bus.Pins.WR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.OptionalInt;
import lcdsim.check.FoldedFinding;
import lcdsim.input.live.LinkServer.Ending;
import lcdsim.input.live.LinkServer.Reason;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkServerTest {
  private static final int D = 0xFF << 16;

  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
  private String chip = "st7539";
  private Session session;
  private LinkServer server;

  @Test
  void aFindingKeepsTheTagOfItsChange() {
    Requests requests =
        Requests.hello(0)
            .pins(1_000, RST, 0, 11)
            .pins(2_000, RST | SCL, 0, 12)
            .pins(3_000, RST, 0, 13)
            .pins(4_000, RST | CS, 0, 14)
            .pins(5_000, RST | CS | SCL, 0, 15)
            .end(6_000, 3, 16);

    assertEquals(new Ending(Reason.END, 3), serve("spi4", requests, Long.MAX_VALUE));
    assertEquals(OptionalInt.of(14), server.tagOf(findings("partial-byte").get(0)));
  }

  @Test
  void pullUpsAreReadWhereNothingDrivesAndAreNoContention() {
    Requests requests =
        Requests.hello(0)
            .pullUps(0, 0x0F << 16)
            .sample(500)
            .pins(1_000, RST | WR, D, 0)
            .pins(2_000, RST | WR | RD | CS, D, 0);
    serve("i8080", requests, Long.MAX_VALUE);

    ByteBuffer state = ByteBuffer.wrap(answers.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int wires = 8 + 16 + 8 + 8;
    assertEquals(0x0F << 16, state.getInt(wires) & D);
    assertEquals(0xF0 << 16, state.getInt(wires + 4) & D);
    assertEquals(List.of(), findings("bus-contention"));
  }

  @Test
  void drivingTheDataLinesInAReadIsContention() {
    serve("i8080", Requests.hello(0).pins(1_000, RST | WR, 0, 0), Long.MAX_VALUE);

    assertEquals(1, findings("bus-contention").size());
  }

  /** The ST7591 takes 10 to 100 ns to let go. */
  @ParameterizedTest
  @CsvSource({"99, 1", "100, 0"})
  void drivingThemBeforeTheChipMustHaveLetGoIsToo(int waitNs, int findings) {
    chip = "st7591";
    Requests requests =
        Requests.hello(0)
            .pins(1_000, RST | WR, D, 0)
            .pins(2_000, RST | WR | RD, D, 0)
            .pins(2_000 + waitNs, RST | WR | RD, 0, 0);
    serve("i8080", requests, Long.MAX_VALUE);

    assertEquals(findings, findings("bus-contention").size());
  }

  @Test
  void theInputStopsAtTheGivenTime() {
    Requests requests = Requests.hello(0).pins(1_000, RST, 0, 0).pins(9_000, RST | CS, 0, 0);

    assertEquals(Reason.TIME_UP, serve("spi4", requests, 5_000_000).reason());
    assertEquals(5_000_000, session.simulation().now());
  }

  @Test
  void aPeerThatLeavesIsNoticed() {
    assertFalse(new Link("the peer", new Requests().stream(), answers).greet());
    assertEquals(Reason.PEER_GONE, serve("spi4", Requests.hello(0), Long.MAX_VALUE).reason());
  }

  @Test
  void faultsOfThePeerAreNamed() {
    assertRefused("does not speak", new Requests().sample(0));
    assertRefused("version 2 of the link", new Requests().add(0, 1, Link.MAGIC, 2, 0));
    assertRefused("back in time", Requests.hello(0).sample(2).sample(1));
    assertRefused("24 hours", Requests.hello(0).sample(-1));
    assertRefused("unknown kind 99", Requests.hello(0).add(0, 99, 0, 0, 0));
  }

  private void assertRefused(String words, Requests requests) {
    String message =
        assertThrows(InputException.class, () -> serve("spi4", requests, Long.MAX_VALUE))
            .getMessage();
    assertTrue(message.startsWith("the peer ") && message.contains(words), message);
  }

  private Ending serve(String bus, Requests requests, long untilPs) {
    Link link = new Link("the peer", requests.stream(), answers);
    assertTrue(link.greet());
    session = new Session(new Setup(Chips.named(chip)).bus(bus).capture(Sampling.EXACT, 0));
    server = new LinkServer(link, session, untilPs);
    return server.serve();
  }

  private List<FoldedFinding> findings(String rule) {
    return session.report().findings().stream().filter(f -> f.rule().equals(rule)).toList();
  }
}
