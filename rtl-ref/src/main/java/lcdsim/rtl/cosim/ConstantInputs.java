package lcdsim.rtl.cosim;

import java.util.Map;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.session.Setup;

/**
 * A board in the cycle contract's terms.
 *
 * @param bus the value of {@code bus_i}
 * @param straps the value of {@code straps_i}
 * @param connected the bits of {@link Pins} that reach the chip; the others stay at 0
 */
record ConstantInputs(int bus, int straps, int slaveStraps, int connected) {
  static ConstantInputs of(Setup setup, boolean withSlave) {
    int straps = 0;
    int slaveStraps = 0;
    int bit = 1;
    for (Map.Entry<String, Boolean> strap : setup.straps().entrySet()) {
      straps |= strap.getValue() ? bit : 0;
      slaveStraps |= strap.getValue() && !strap.getKey().equals("MS") ? bit : 0;
      bit <<= 1;
    }
    int connected = 0;
    for (Pin pin : setup.pins()) {
      connected |=
          pin == Pin.CS_SLAVE && !withSlave
              ? 0
              : ((1 << widthOf(pin, setup)) - 1) << Pins.shiftOf(pin);
    }
    int bus =
        switch (setup.bus()) {
          case I8080 -> 0;
          case M6800 -> 1;
          case SPI4 -> 2;
          case SPI3 -> 3;
          case I2C -> 4;
          case I8080_16 -> 5;
          case M6800_16 -> 6;
        };
    return new ConstantInputs(bus, straps, slaveStraps, connected);
  }

  static int widthOf(Pin pin, Setup setup) {
    return pin == Pin.D ? setup.bus().dataLines() : 1;
  }
}
