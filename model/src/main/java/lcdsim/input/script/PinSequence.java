package lcdsim.input.script;

import java.util.List;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Time;
import lcdsim.session.Session;

/**
 * The {@code pins} statement: levels and the times between them, as in {@code CS=0 SDA=1 50ns SCL=1
 * 50ns}. The bus is idle before it, and is made idle again after it, because the bus master relies
 * on that.
 */
public final class PinSequence {
  /** Keeps the first edges apart from the last ones of the statement before. */
  private static final long GAP = Time.ns(1);

  private static final int CONTROL_PINS =
      Pins.RST | Pins.CS | Pins.CS_SLAVE | Pins.SCL | Pins.WR | Pins.RD | Pins.E;

  private final Simulation simulation;
  private final Signal host;
  private final Bus bus;
  private final List<Pin> connected;
  private final int dataPins;

  /**
   * The pins that have been given a level since the last duration in the statement, and those
   * levels.
   */
  private int assigned;

  private int levels;

  private PinSequence(Session session) {
    simulation = session.simulation();
    host = session.pins().host();
    bus = session.setup().bus();
    connected = session.setup().pins().stream().filter(pin -> pin != Pin.CL).toList();
    dataPins = session.pins().dataMask();
  }

  /** Plays what follows the keyword. */
  public static void play(Session session, String steps) {
    session.master().finish();
    PinSequence sequence = new PinSequence(session);
    sequence.hold(GAP);
    for (String step : steps.replaceAll("\\s*=\\s*", "=").split("[\\s;]+|,(?!\\d)", -1)) {
      int equals = step.indexOf('=');
      if (equals >= 0) {
        sequence.assign(step.substring(0, equals), step.substring(equals + 1));
      } else if (!step.isEmpty()) {
        sequence.hold(timeOf(step));
      }
    }
    sequence.returnToRest();
  }

  private static long timeOf(String step) {
    long ps = Units.parseTime(step);
    if (ps == 0) {
      throw new InputException("a time between levels needs a length above 0");
    }
    return ps;
  }

  private void assign(String name, String level) {
    Pin pin =
        connected.stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> notConnected(name));
    int mask = pin == Pin.D ? dataPins : 1 << Pins.shiftOf(pin);
    if ((assigned & mask) != 0) {
      throw new InputException(pin + " gets two levels at one instant; put a time between them");
    }
    assigned |= mask;
    levels |= valueOf(pin, level) << Pins.shiftOf(pin);
  }

  private int valueOf(Pin pin, String level) {
    if (pin == Pin.D) {
      String digits = level.replaceAll("(?i)^0x|h$", "");
      int max = bus.dataLines() / 4;
      if (!digits.matches("\\p{XDigit}{1," + max + "}")) {
        throw new InputException("D takes up to " + max + " hex digits, not " + Text.quoted(level));
      }
      return Integer.parseInt(digits, 16);
    }
    if (!level.equals("0") && !level.equals("1")) {
      throw new InputException(pin + " takes 0 or 1, not " + Text.quoted(level));
    }
    return Integer.parseInt(level);
  }

  private void hold(long ps) {
    if (simulation.now() + ps > Units.MAX_TIME) {
      throw new InputException("the run would pass the limit of 24 hours of simulated time");
    }
    drive(assigned, levels);
    assigned = 0;
    levels = 0;
    simulation.runFor(ps);
  }

  private void returnToRest() {
    if (assigned != 0) {
      throw new InputException("pins must end with a time, for which the last levels hold");
    }
    int resting = bus == Bus.I2C ? CONTROL_PINS | Pins.SDA : CONTROL_PINS;
    drive(resting, Pins.idle(bus) & resting);
    simulation.runFor(GAP);
    host.write(host.value() & ~dataPins, host.unknown() | dataPins);
    simulation.settle();
  }

  private void drive(int pins, int value) {
    host.write((host.value() & ~pins) | value, host.unknown() & ~pins);
  }

  private InputException notConnected(String name) {
    return new InputException(
        Text.quoted(name)
            + " is not a pin of this bus; choose from "
            + String.join(", ", connected.stream().map(Pin::name).toList()));
  }
}
