package lcdsim.input.live;

import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.Pins;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;

/** Puts a peer's levels on the chip's pins, with the board's pull-ups and I2C's wired AND. */
final class PeerPins {
  private final Session session;
  private final Simulation simulation;
  private final Pins pins;
  private final int connected;
  private final int idle;
  private final int openDrain;

  /** The lines that the chip holds low against the peer; none if the peer sends the wires. */
  private final int wiredAnd;

  private int pullUps;
  private int value;
  private int unknown;
  private boolean started;

  PeerPins(Session session, boolean peerSendsWires) {
    this.session = session;
    simulation = session.simulation();
    pins = session.pins();
    int used = 0;
    for (Pin pin : session.setup().pins()) {
      used |= pin == Pin.D ? pins.dataMask() : 1 << Pins.shiftOf(pin);
    }
    connected = used;
    idle = Pins.idle(pins.bus());
    openDrain = pins.bus() == Bus.I2C ? Pins.SCL | Pins.SDA : 0;
    wiredAnd = peerSendsWires ? 0 : openDrain & Pins.SDA;
    pullUps = openDrain;
    value = idle;
    unknown = pins.dataMask();
    if (wiredAnd != 0) {
      simulation.task(this::write, pins.chip());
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
    write();
  }

  void setPullUps(int mask) {
    pullUps = (mask & connected) | openDrain;
    write();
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

  /** With {@link #wireUnknown}, what an input of the peer reads. */
  int wireValue() {
    return pins.wireValue() | pulledUpWires();
  }

  int wireUnknown() {
    return pins.wireUnknown() & ~pulledUpWires();
  }

  private int pulledUpWires() {
    return pullUps & pins.wireUnknown() & ~pins.wireValue();
  }

  /** The levels of time 0 are where the pins start, and no edges. */
  private void start() {
    if (!started) {
      started = true;
      session.startFrom(new CaptureStart(value | pulledUp(), unknown & ~pulledUp(), false, 0));
    }
  }

  private void write() {
    if (started) {
      int heldLow = wiredAnd & ~pins.chip().value() & ~pins.chip().unknown();
      pins.host().write((value | pulledUp()) & ~heldLow, unknown & ~pulledUp() & ~heldLow);
    }
  }

  /** The data lines stay at z for the chip, since a pull-up is no contention with a read. */
  private int pulledUp() {
    return pullUps & unknown & ~value & ~pins.dataMask();
  }
}
