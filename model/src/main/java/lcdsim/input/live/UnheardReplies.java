package lcdsim.input.live;

import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.kernel.SimModule;
import lcdsim.session.Session;

/**
 * Checks that a simulator's wires have what the chip drives, at each edge where the host takes it.
 * A capture may rightly hold only the host's side of a read. In a simulator, a missing reply means
 * that the bench is wired wrongly.
 */
final class UnheardReplies extends SimModule {
  private static final int READ_STROBES = Pins.RD | Pins.E | Pins.CS | Pins.CS_SLAVE;

  private static final String HINT =
      "Have the host let go of the line in time, and connect the device to the net that the host reads (in cocotb, with PIN_out or PIN_in).";

  private record Levels(int wire, int wireUnknown, int chip, int chipUnknown) {}

  private final Findings findings;
  private final Pins pins;
  private final int twoWayPins;

  /** The levels just before this instant, which are those that an edge at this instant samples. */
  private Levels before = new Levels(0, 0, 0, -1);

  private Levels latest = before;
  private long latestAt;

  private UnheardReplies(Session session) {
    super(session.simulation());
    findings = session.findings();
    pins = session.pins();
    twoWayPins = pins.dataMask() == 0 ? Pins.SDA : pins.dataMask();
  }

  static void watch(Session session) {
    UnheardReplies check = new UnheardReplies(session);
    check.task(check::changed, check.pins.host(), check.pins.chip());
  }

  private void changed() {
    if (now() > latestAt) {
      latestAt = now();
      before = latest;
    }
    int wire = pins.host().value();
    int moved = wire ^ latest.wire();
    latest = new Levels(wire, pins.host().unknown(), pins.chip().value(), pins.chip().unknown());
    int edges = twoWayPins == Pins.SDA ? moved & wire & Pins.SCL : moved & READ_STROBES;
    int wrong = (before.wire() ^ before.chip()) | before.wireUnknown();
    if (edges != 0 && (wrong & twoWayPins & ~before.chipUnknown()) != 0) {
      report();
    }
  }

  private void report() {
    if (twoWayPins == Pins.SDA) {
      int level = (before.chip() & Pins.SDA) == 0 ? 0 : 1;
      String drives = pins.bus() == Bus.I2C ? "pulls SDA low" : "drives " + level + " on SDA";
      report("sda", drives + ", and the wire is " + describeWire());
    } else if (!findings.has(Rule.BUS_CONTENTION)) {
      String data = Units.hex((before.chip() & twoWayPins) >>> Pins.D_SHIFT);
      report("d", "drives " + data + ", and the data lines are " + describeWire());
    }
  }

  private void report(String pin, String fault) {
    findings.report(Rule.UNHEARD_REPLY, "", "the chip " + fault, HINT.replace("PIN", pin));
  }

  private String describeWire() {
    int unknown = before.wireUnknown() & twoWayPins;
    int value = before.wire() & twoWayPins;
    if (unknown != 0) {
      return (value & unknown) == 0 ? "z" : "x";
    }
    return twoWayPins == Pins.SDA
        ? (value == 0 ? "low" : "high")
        : Units.hex(value >>> Pins.D_SHIFT);
  }
}
