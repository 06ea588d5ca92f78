package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.support.PinLog;

/**
 * A fault to put on a correct board.
 *
 * @param cause as {@link lcdsim.support.Runs#cause} gives it
 */
record WiringFault(
    String cause, int pins, UnaryOperator<String> onScript, UnaryOperator<PinLog> onWires) {
  /** Of the 28 or 120 pairs of data lines, so many are tried in a round. */
  private static final int DATA_FAULTS = 4;

  PinLog on(String init) {
    return onWires.apply(PinLog.of(onScript.apply(init)));
  }

  /** Each fault of the control pins, and some of the data lines. */
  static List<WiringFault> all(Bus bus, Random random) {
    List<WiringFault> faults = new ArrayList<>();
    int[] control = PinActivity.each(Pins.usedBy(bus) & ~Pins.dataOf(bus));
    for (int i = 0; i < control.length; i++) {
      int pin = control[i];
      for (int j = 0; j < i; j++) {
        faults.add(swap(pin, control[j]));
      }
      // The inits have no reads, so /RD and R/W never move, and inverting one leaves it stuck.
      boolean rests = pin == Pins.RD || pin == Pins.RW;
      String rule =
          rests ? "stuck-pin" : pin == Pins.SCL && bus != Bus.I2C ? "spi-mode" : "inverted-pin";
      faults.add(ofWires(rule, pin, log -> log.map(word -> word ^ pin)));
      if (!rests) {
        boolean high = pin == Pins.CS || (pin != Pins.RST && random.nextBoolean());
        faults.add(ofWires("stuck-pin", pin, log -> log.hold(0, Long.MAX_VALUE, pin, high)));
      }
    }
    int data = bus.dataLines() > 0 ? 0xFF << Pins.D_SHIFT : Pins.SDA;
    faults.add(
        new WiringFault(
            "bit-order" + Cause.roles(data), data, WiringFault::reverseBytes, log -> log));
    if (bus.dataLines() > 0) {
      addDataLineFaults(faults, control, random);
    } else if (bus != Bus.I2C) {
      int selection = random.nextInt(4);
      faults.add(ofWires("stray-clock", Pins.SCL, log -> withStrayClock(log, selection)));
    }
    return faults;
  }

  private static void addDataLineFaults(List<WiringFault> faults, int[] control, Random random) {
    int line = 1 << (Pins.D_SHIFT + random.nextInt(8));
    faults.add(ofWires("inverted-pin", line, log -> log.map(word -> word ^ line)));
    faults.add(swap(line, control[random.nextInt(control.length)]));
    for (int i = 0; i < DATA_FAULTS; i++) {
      int first = random.nextInt(8);
      faults.add(
          swap(
              1 << (Pins.D_SHIFT + first),
              1 << (Pins.D_SHIFT + (first + 1 + random.nextInt(7)) % 8)));
    }
  }

  private static WiringFault ofWires(String rule, int pins, UnaryOperator<PinLog> change) {
    return new WiringFault(rule + Cause.roles(pins), pins, script -> script, change);
  }

  private static WiringFault swap(int a, int b) {
    return ofWires("swapped-pins", a | b, log -> log.swap(a, b));
  }

  private static PinLog withStrayClock(PinLog log, int selection) {
    List<Long> selects =
        log.edges(Pins.CS, false).stream().filter(time -> time > PinLog.RESET_AT).toList();
    if (selects.size() <= selection) {
      return log;
    }
    long selected = selects.get(selection);
    return log.retime(time -> time > selected ? time + Time.us(5) : time)
        .hold(selected + Time.us(1), selected + Time.us(2), Pins.SCL, true);
  }

  private static String reverseBytes(String script) {
    return script
        .lines()
        .map(
            line ->
                !line.matches("(cmd|data) .*")
                    ? line
                    : Pattern.compile("(?<!\\*)\\b[0-9A-F]{2}\\b")
                        .matcher(line)
                        .replaceAll(
                            hex ->
                                Units.hexDigits(
                                    Integer.reverse(Integer.parseInt(hex.group(), 16)) >>> 24)))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return cause;
  }
}
