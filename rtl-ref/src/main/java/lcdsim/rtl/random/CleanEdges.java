package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.bus.ControlBytes;
import lcdsim.bus.Pins;

/**
 * Transfers as successive levels of the pins. They keep to the protocol, but take liberties that
 * the bus master never does, such as a clock that idles high or commands and data in one selection.
 */
final class CleanEdges {
  /** A word to write, or with {@link #READ} one to read. */
  record Transfer(boolean a0, int value) {
    static final int READ = -1;

    boolean isRead() {
      return value == READ;
    }
  }

  private final List<Integer> steps = new ArrayList<>();
  private final Bus bus;
  private final Random random;
  private int levels;

  private CleanEdges(Bus bus, Random random) {
    this.bus = bus;
    this.random = random;
    levels = Pins.idle(bus);
  }

  /**
   * @param selects the pins that select the chips, or on I2C the address for commands
   * @param controlBytes whether I2C carries A0 in them, and not in the address
   */
  static List<Integer> of(
      Bus bus, int selects, boolean controlBytes, List<Transfer> transfers, Random random) {
    CleanEdges edges = new CleanEdges(bus, random);
    switch (bus) {
      case SPI4, SPI3 -> edges.spi(selects, transfers);
      case I2C -> edges.i2c(selects, controlBytes, transfers);
      default -> edges.parallel(selects, transfers);
    }
    return edges.steps;
  }

  /** A read is just more clocks, which bring a reply if one is due and are a write otherwise. */
  private void spi(int selects, List<Transfer> transfers) {
    set(Pins.SCL, random.nextBoolean()).step();
    set(selects, false).step();
    for (Transfer transfer : transfers) {
      int word =
          (transfer.isRead() ? random.nextInt(0x100) : transfer.value() & 0xFF)
              | (transfer.a0() ? 0x100 : 0);
      boolean a0ComesLate = random.nextInt(3) == 0;
      for (int bit = bus == Bus.SPI3 ? 8 : 7; bit >= 0; bit--) {
        set(Pins.A0, transfer.a0() != (a0ComesLate && bit > 0));
        clock((word >> bit & 1) != 0);
      }
    }
  }

  private void i2c(int address, boolean controlBytes, List<Transfer> transfers) {
    int header = -1;
    boolean a0 = false;
    boolean controlIsDue = false;
    for (Transfer transfer : transfers) {
      int wanted =
          (address + (transfer.a0() && !controlBytes ? 1 : 0)) << 1 | (transfer.isRead() ? 1 : 0);
      if (wanted != header || (transfer.a0() != a0 && !controlIsDue)) {
        header = wanted;
        clock(true);
        set(Pins.SDA, false).step();
        clockByte(header, true);
        controlIsDue = controlBytes && !transfer.isRead();
      }
      a0 = transfer.a0();
      if (controlIsDue) {
        controlIsDue = clockControlByte(a0);
      }
      clockByte(transfer.value(), !transfer.isRead() || random.nextInt(3) == 0);
    }
    if (controlIsDue && random.nextBoolean()) {
      clockControlByte(random.nextBoolean()); // It governs no byte, and must not outlast the STOP.
    }
    clock(false);
    set(Pins.SDA, true).step();
    // After the STOP, a byte without a START means nothing.
    if (random.nextInt(3) == 0) {
      clockByte(random.nextInt(0x100), true);
    }
  }

  /** Sends one with a random Co bit, which it returns, and now and then with stray bits. */
  private boolean clockControlByte(boolean a0) {
    boolean co = random.nextBoolean();
    int stray = random.nextInt(4) == 0 ? random.nextInt(ControlBytes.A0) : 0;
    clockByte((co ? ControlBytes.CO : 0) | (a0 ? ControlBytes.A0 : 0) | stray, true);
    return co;
  }

  private void clockByte(int value, boolean acknowledgeBit) {
    for (int bit = 7; bit >= 0; bit--) {
      clock((value >> bit & 1) != 0);
    }
    clock(acknowledgeBit);
  }

  private void clock(boolean data) {
    set(Pins.SCL, false).set(Pins.SDA, data).step();
    set(Pins.SCL, true).step();
  }

  private void parallel(int selects, List<Transfer> transfers) {
    boolean is8080 = bus == Bus.I8080 || bus == Bus.I8080_16;
    for (Transfer transfer : transfers) {
      int strobe = is8080 ? (transfer.isRead() ? Pins.RD : Pins.WR) : Pins.E;
      set(Pins.A0, transfer.a0()).set(Pins.RW, transfer.isRead() && !is8080);
      // Either of the two may begin the strobe, and either may end it.
      List<Integer> pins = List.of(selects, strobe);
      int first = random.nextInt(2);
      activate(pins.get(first), true).step();
      activate(pins.get(1 - first), true).step();
      // Data counts at the end of the strobe, and the A0 of a read at its start.
      if (transfer.isRead()) {
        set(Pins.A0, random.nextBoolean()).step();
      } else {
        levels = (levels & 0xFFFF) | transfer.value() << Pins.D_SHIFT;
        step();
      }
      first = random.nextInt(2);
      activate(pins.get(first), false).step();
      activate(pins.get(1 - first), false).step();
    }
  }

  private CleanEdges activate(int pins, boolean active) {
    return set(pins, active == (pins == Pins.E));
  }

  private CleanEdges set(int pins, boolean high) {
    levels = high ? levels | pins : levels & ~pins;
    return this;
  }

  private void step() {
    steps.add(levels);
  }
}
