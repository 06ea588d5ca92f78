package lcdsim.bus;

import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;

/**
 * All bus pins as one 32-bit word, so that a change of several costs one event and no order among
 * simultaneous edges is lost.
 */
public final class Pins {
  public static final int RST = 1;
  public static final int CS = 1 << 1;
  public static final int A0 = 1 << 2;
  public static final int SCL = 1 << 3;
  public static final int SDA = 1 << 4;
  public static final int WR = 1 << 5;
  public static final int RD = 1 << 6;
  public static final int E = 1 << 7;
  public static final int RW = 1 << 8;
  public static final int CL = 1 << 9;
  public static final int CS_SLAVE = 1 << 10;
  public static final int D_SHIFT = 16;

  private final Bus bus;
  private final boolean observed;
  private final Signal host;
  private final Signal chip;
  private final int dataMask;

  /** With {@code observed}, the host side is a capture, which shows what the chip drove too. */
  public Pins(Simulation simulation, Bus bus, boolean observed) {
    this.bus = bus;
    this.observed = observed;
    dataMask = ((1 << bus.dataLines()) - 1) << D_SHIFT;
    host = simulation.signal(Integer.SIZE);
    chip = simulation.signal(Integer.SIZE);
    host.write(idle(bus), dataMask);
    chip.release();
    simulation.settle();
  }

  /** The word's lowest bit that belongs to that pin. */
  public static int shiftOf(Pin pin) {
    return pin == Pin.D ? D_SHIFT : pin.ordinal();
  }

  /** The levels of a bus at rest. */
  public static int idle(Bus bus) {
    return switch (bus) {
      case I8080, I8080_16 -> RST | CS | CS_SLAVE | WR | RD;
      case I2C -> RST | SCL | SDA;
      default -> RST | CS | CS_SLAVE;
    };
  }

  public Bus bus() {
    return bus;
  }

  boolean observed() {
    return observed;
  }

  /** The bits of the data lines that this bus has. */
  public int dataMask() {
    return dataMask;
  }

  /** What the outside drives. */
  public Signal host() {
    return host;
  }

  /** What the chip drives; z elsewhere. */
  public Signal chip() {
    return chip;
  }

  /** One pin of {@link #host} or {@link #chip}. */
  public Signal slice(Signal side, Pin pin) {
    return side.slice(shiftOf(pin), pin == Pin.D ? bus.dataLines() : 1);
  }

  /** The value word of both sides together, as a probe would see it. */
  public int wireValue() {
    int won = wonByChip();
    return (host.value() & ~won) | (chip.value() & won) | contended();
  }

  public int wireUnknown() {
    int won = wonByChip();
    return (host.unknown() & ~won) | (chip.unknown() & won) | contended();
  }

  private int wonByChip() {
    int hostFloats = host.unknown() & ~host.value();
    // On I2C the chip only pulls low, and on SPI the host lets go as the chip takes over.
    return (hostFloats & ~floating(chip)) | (observed ? 0 : SDA & ~floating(chip));
  }

  private int contended() {
    return observed ? 0 : dataMask & ~floating(host) & ~floating(chip);
  }

  private static int floating(Signal side) {
    return side.unknown() & ~side.value();
  }
}
