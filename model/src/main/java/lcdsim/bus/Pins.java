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
    dataMask = dataOf(bus);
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

  /** The role of the mask's lowest bit, such as {@code A0} or {@code D3}. */
  public static String nameOf(int pin) {
    int bit = Integer.numberOfTrailingZeros(pin);
    return bit >= D_SHIFT ? "D" + (bit - D_SHIFT) : Pin.values()[bit].name();
  }

  /** The pins that a bus has. */
  public static int usedBy(Bus bus) {
    int pins = dataOf(bus);
    for (Pin pin : bus.pins()) {
      pins |= pin == Pin.D ? 0 : 1 << shiftOf(pin);
    }
    return pins;
  }

  /** The bits that no board with that bus uses, in which a capture passes its other channels. */
  public static int spareOf(Bus bus) {
    return -(CS_SLAVE << 1) & ~dataOf(bus);
  }

  /** The data lines of a parallel bus; 0 on a serial one. */
  public static int dataOf(Bus bus) {
    return ((1 << bus.dataLines()) - 1) << D_SHIFT;
  }

  /** The clocks of one word on a serial bus: with A0 on 3-line SPI, and the acknowledge on I2C. */
  public static int serialWordBits(Bus bus) {
    return bus == Bus.SPI4 ? 8 : 9;
  }

  public static boolean isSpi(Bus bus) {
    return bus == Bus.SPI4 || bus == Bus.SPI3;
  }

  /** The bits of one value that a host writes or reads. */
  public static int valueBits(Bus bus) {
    return Math.max(Byte.SIZE, bus.dataLines());
  }

  /** The pins whose edges latch data. */
  public static int clocksOf(Bus bus) {
    return usedBy(bus) & (SCL | WR | RD | E);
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
    return onWires(host.value(), chip.value(), floating(host), floating(chip));
  }

  public int wireUnknown() {
    return onWires(host.unknown(), chip.unknown(), floating(host), floating(chip));
  }

  /**
   * Joins the two sides' value words, or their unknown words, given the pins that each lets float.
   */
  int onWires(int ofHost, int ofChip, int hostFloats, int chipFloats) {
    // On I2C the chip only pulls low, and on SPI the host lets go as the chip takes over.
    int wonByChip = (hostFloats | (observed ? 0 : SDA)) & ~chipFloats;
    int contended = observed ? 0 : dataMask & ~hostFloats & ~chipFloats;
    return (ofHost & ~wonByChip) | (ofChip & wonByChip) | contended;
  }

  static int floating(int value, int unknown) {
    return unknown & ~value;
  }

  private static int floating(Signal side) {
    return floating(side.value(), side.unknown());
  }
}
