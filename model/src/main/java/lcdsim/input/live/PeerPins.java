package lcdsim.input.live;

import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.Pins;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;

/**
 * The wires between a peer and the chip. The chip sees them as a probe would, with the pull-ups and
 * its own answers, so a replay of the run's waveform is judged in the same way.
 */
final class PeerPins {
  private final Session session;
  private final Simulation simulation;
  private final Pins pins;
  private final int connected;
  private final int idle;
  private final int openDrain;

  /**
   * The lines on which this class merges the chip's drive with the peer's. There are none if the
   * peer sends the levels on the wires, which already include it.
   */
  private final int shared;

  private final HiddenContention contention;
  private int pullUps;
  private int value;
  private int unknown;
  private int wireValue;
  private int wireUnknown;
  private boolean started;

  PeerPins(Session session, boolean peerSendsWires) {
    this.session = session;
    simulation = session.simulation();
    pins = session.pins();
    int used = pins.dataMask();
    for (Pin pin : session.setup().pins()) {
      used |= 1 << Pins.shiftOf(pin);
    }
    connected = used;
    idle = Pins.idle(pins.bus());
    openDrain = pins.bus() == Bus.I2C ? Pins.SCL | Pins.SDA : 0;
    shared = peerSendsWires ? 0 : connected & (Pins.SDA | pins.dataMask());
    contention = new HiddenContention(session);
    pullUps = openDrain;
    set(idle, pins.dataMask());
    if (shared != 0) {
      simulation.task(this::resolve, pins.chip());
    }
  }

  /** The pins that this board has. */
  int connected() {
    return connected;
  }

  int idle() {
    return idle;
  }

  void set(int newValue, int newUnknown) {
    value = (newValue & connected) | (idle & ~connected);
    unknown = newUnknown & connected;
    resolve();
  }

  void setPullUps(int mask) {
    pullUps = (mask & connected) | openDrain;
    resolve();
  }

  /** Changes of one instant reach the chip together, as they do from a waveform file. */
  void advanceTo(long time) {
    if (time > simulation.now()) {
      start();
      simulation.runUntil(time);
    }
  }

  void settle() {
    start();
    simulation.settle();
  }

  void conclude() {
    contention.conclude();
  }

  /** With {@link #wireUnknown}, what an input of the peer reads. */
  int wireValue() {
    return wireValue;
  }

  int wireUnknown() {
    return wireUnknown;
  }

  /** The levels at time 0 are the pins' initial state, and do not count as edges. */
  private void start() {
    if (!started) {
      started = true;
      session.startFrom(new CaptureStart(wireValue, wireUnknown, false, 0));
    }
  }

  /** On SDA the chip wins, as it does against a series resistor or an open drain. */
  private void resolve() {
    int chipValue = pins.chip().value();
    int chipUnknown = pins.chip().unknown();
    int peerDrives = ~unknown | value;
    int chipDrives = shared & (~chipUnknown | chipValue);
    int heldLow = openDrain & ~value & ~unknown;
    int fromChip = chipDrives & ~heldLow;
    int contended = chipDrives & peerDrives & pins.dataMask();
    int pulledUp = pullUps & ~peerDrives & ~chipDrives;
    wireValue = (value & ~fromChip) | (chipValue & fromChip) | contended | pulledUp;
    wireUnknown = ((unknown & ~fromChip) | (chipUnknown & fromChip) | contended) & ~pulledUp;
    if (started) {
      contention.note(peerDrives, chipDrives);
      pins.host().write(wireValue, wireUnknown);
    }
  }
}
