package lcdsim.input.firmware;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.session.Options;
import lcdsim.session.Setup;
import lcdsim.vcd.Sampling;

/** The chip's side of a board on which a program drives the pins, whatever the MCU is. */
public final class ChipLines {
  private static final Map<String, Boolean> TIED_IF_ABSENT =
      Map.of("RST", true, "CS", false, "RD", true, "RW", false);

  private ChipLines() {}

  /** The board. Without {@code --bus}, the roles that {@code --map} names tell the bus. */
  public static Setup setup(Options options, Set<String> mappedRoles) {
    if (options.chip == null) {
      throw new InputException("firmware does not name its chip; give --chip");
    }
    Setup setup = new Setup(Chips.named(options.chip));
    if (options.bus == null) {
      setup.bus(impliedBus(setup, mappedRoles).id());
    }
    if (mappedRoles.contains("CS_SLAVE")) {
      setup.withSlave();
    }
    if (setup.apply(options).hasExternalClock()) {
      throw new InputException("the MCU's timer outputs are not emulated, so CLS must stay high");
    }
    // The run is treated as an exact capture, so that a replay of its trace has the same findings.
    setup.capture(Sampling.EXACT, 0);
    return setup;
  }

  /** Each line of the bus, such as {@code A0} or {@code D3}, with its bit in the pin word. */
  public static Map<String, Integer> bits(Setup setup) {
    Map<String, Integer> bits = new LinkedHashMap<>();
    for (Pin pin : setup.pins()) {
      for (int i = 0; i < (pin == Pin.D ? setup.bus().dataLines() : 1); i++) {
        bits.put(pin == Pin.D ? "D" + i : pin.name(), Pins.shiftOf(pin) + i);
      }
    }
    return bits;
  }

  /** The level of a line that {@code --map} leaves out; empty if a board cannot tie it. */
  public static Optional<Boolean> tiedIfAbsent(String line) {
    return Optional.ofNullable(TIED_IF_ABSENT.get(line));
  }

  private static Bus impliedBus(Setup setup, Set<String> roles) {
    boolean wide = roles.contains("D8");
    if (roles.contains("E")) {
      return wide ? Bus.M6800_16 : Bus.M6800;
    } else if (roles.contains("WR") || roles.contains("D0")) {
      return wide ? Bus.I8080_16 : Bus.I8080;
    } else if (roles.contains("A0")) {
      return Bus.SPI4;
    }
    Bus withoutA0 = roles.contains("CS") ? Bus.SPI3 : Bus.I2C;
    return setup.chip().buses().contains(withoutA0) ? withoutA0 : Bus.SPI4;
  }
}
