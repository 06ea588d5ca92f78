package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.ChipSpec;
import lcdsim.input.capture.Captures;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;

/** Each wiring fault on a correct init, on every chip and bus. */
class WiringFaultsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  /** Of the 28 or 120 pairs of data lines, so many are tried in a round. */
  private static final int DATA_FAULTS = 4;

  private record Fault(String cause, Supplier<PinLog> log) {}

  @Test
  void nearlyEveryFaultThatBreaksThePictureIsNamedAndNoneWrongly() {
    List<String> missed = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    int tried = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      for (ChipSpec chip : Chips.all()) {
        for (Bus bus : chip.buses()) {
          String init = PinLog.init(chip.id(), bus, random);
          List<String> transfers = transfersOf(PinLog.of(init));
          for (Fault fault : faults(init, bus, random)) {
            PinLog log = fault.log().get();
            String cause = Runs.cause(log.check());
            String what = chip.id() + " " + bus.id() + " " + fault.cause();
            // A fault that changes no transfer, such as select and /WR swapped, does no harm.
            if (cause.isEmpty() && transfersOf(log).equals(transfers)) {
              continue;
            }
            tried++;
            if (cause.isEmpty()) {
              missed.add(what);
            } else if (!cause.equals(fault.cause())) {
              wrong.add(what + " as " + cause);
            }
          }
        }
      }
    }

    assertThat(wrong).isEmpty();
    assertThat(tried).isGreaterThan(400);
    assertThat(missed).as("of %d", tried).hasSizeLessThanOrEqualTo(tried / 20);
  }

  private static List<String> transfersOf(PinLog log) {
    return Captures.play(Captures.open(log.vcd(0), log.options())).transfers();
  }

  private static List<Fault> faults(String init, Bus bus, Random random) {
    List<Fault> faults = new ArrayList<>();
    int[] control = PinActivity.each(Pins.usedBy(bus) & ~Pins.dataOf(bus));
    for (int i = 0; i < control.length; i++) {
      int pin = control[i];
      for (int j = 0; j < i; j++) {
        faults.add(swap(init, pin, control[j]));
      }
      // The inits have no reads, so /RD and R/W never move, and inverting one leaves it stuck.
      String rule =
          pin == Pins.RD || pin == Pins.RW
              ? "stuck-pin"
              : pin == Pins.SCL && bus != Bus.I2C ? "spi-mode" : "inverted-pin";
      faults.add(new Fault(rule + roles(pin), () -> PinLog.of(init).map(word -> word ^ pin)));
      if (pin != Pins.RD && pin != Pins.RW) {
        boolean high = pin == Pins.CS || (pin != Pins.RST && random.nextBoolean());
        faults.add(
            new Fault(
                "stuck-pin" + roles(pin),
                () -> PinLog.of(init).hold(0, Long.MAX_VALUE, pin, high)));
      }
    }
    if (bus.dataLines() > 0) {
      addDataLineFaults(faults, init, control, random);
    } else {
      faults.add(new Fault("bit-order[SDA]", () -> PinLog.of(reverseBytes(init))));
    }
    if (bus == Bus.SPI4 || bus == Bus.SPI3) {
      int selection = random.nextInt(4);
      faults.add(new Fault("stray-clock[SCL]", () -> withStrayClock(init, selection)));
    }
    return faults;
  }

  private static void addDataLineFaults(
      List<Fault> faults, String init, int[] control, Random random) {
    faults.add(
        new Fault("bit-order" + roles(0xFF << Pins.D_SHIFT), () -> PinLog.of(reverseBytes(init))));
    int line = 1 << (Pins.D_SHIFT + random.nextInt(8));
    faults.add(
        new Fault("inverted-pin" + roles(line), () -> PinLog.of(init).map(word -> word ^ line)));
    faults.add(swap(init, line, control[random.nextInt(control.length)]));
    for (int i = 0; i < DATA_FAULTS; i++) {
      int first = random.nextInt(8);
      faults.add(
          swap(
              init,
              1 << (Pins.D_SHIFT + first),
              1 << (Pins.D_SHIFT + (first + 1 + random.nextInt(7)) % 8)));
    }
  }

  private static Fault swap(String init, int a, int b) {
    return new Fault("swapped-pins" + roles(a | b), () -> PinLog.of(init).swap(a, b));
  }

  private static PinLog withStrayClock(String init, int selection) {
    PinLog log = PinLog.of(init);
    long selected = log.edges(Pins.CS, false).get(selection);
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
                    : Pattern.compile("\\b[0-9A-F]{2}\\b")
                        .matcher(line)
                        .replaceAll(
                            hex ->
                                Units.hexDigits(
                                    Integer.reverse(Integer.parseInt(hex.group(), 16)) >>> 24)))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> roles(int pins) {
    return Cause.roles(pins);
  }
}
