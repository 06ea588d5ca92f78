package lcdsim.input.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.ChipSpec;
import lcdsim.host.BusMaster;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OutputForecastTest {
  /** Among them are the read instructions of every chip. */
  private static final int[] COMMANDS = {0xFE, 0x8E, 0x69, 0xEF, 0x2E, 0x5D, 0x1D, 0x81, 0xE3};

  private record Change(long time, int value, int unknown) {}

  static List<Arguments> boards() {
    List<Arguments> boards = new ArrayList<>();
    for (ChipSpec chip : Chips.all()) {
      chip.buses().forEach(bus -> boards.add(Arguments.of(chip.id(), bus)));
    }
    return boards;
  }

  @ParameterizedTest
  @MethodSource("boards")
  void theOutputsNeverChangeUnannounced(String chip, Bus bus) {
    Random random = new Random(13);
    List<Change> changes =
        record(
            chip,
            bus,
            session -> randomTransfers(session, random, bus.dataLines() > 0 || bus == Bus.I2C));
    play(chip, bus, changes);

    // The same, with edges lost and pins out of place.
    changes.removeIf(change -> random.nextInt(50) == 0);
    changes.replaceAll(c -> new Change(c.time(), c.value() ^ glitch(random), c.unknown()));
    play(chip, bus, changes);
  }

  @ParameterizedTest
  @MethodSource("boards")
  void writesNeedFewRoundTrips(String chip, Bus bus) {
    int words = 100;
    int[] data = new Random(13).ints(words, 0, 256).toArray();
    int writeRam =
        switch (chip) {
          case "st7529" -> 0x5C;
          case "st7586s" -> 0x2C;
          case "st7592" -> 0x1D;
          default -> 0x00;
        };
    List<Change> changes =
        record(
            chip,
            bus,
            session -> {
              session.master().write(false, writeRam);
              session.master().write(true, data, words);
            });

    int mostPerWord = bus == Bus.I2C ? 30 : bus == Bus.SPI3 ? 1 : 0;
    assertThat(play(chip, bus, changes)).isLessThanOrEqualTo(20 + mostPerWord * (words + 3));
  }

  private static int glitch(Random random) {
    return random.nextInt(100) == 0 ? 1 << random.nextInt(9) : 0;
  }

  private static void randomTransfers(Session session, Random random, boolean readsAnyTime) {
    BusMaster master = session.master();
    boolean hasNoStatusRead =
        session.setup().bus() == Bus.I2C && !session.chip().takesA0FromI2cAddress();
    for (int i = 0; i < 400; i++) {
      int choice = random.nextInt(8);
      if (choice < 3) {
        master.write(false, COMMANDS[random.nextInt(COMMANDS.length)]);
      } else if (choice < 5) {
        master.write(true, random.nextInt(256));
      } else if (choice == 5) {
        master.endBurst();
      } else if (readsAnyTime || session.chip().reply().isPending()) {
        master.read(choice == 6 || hasNoStatusRead);
      }
    }
  }

  private static Session session(String chip, Bus bus) {
    return new Session(new Setup(Chips.named(chip)).bus(bus.id()));
  }

  private static List<Change> record(String chip, Bus bus, Consumer<Session> traffic) {
    Session session = session(chip, bus);
    Signal host = session.pins().host();
    List<Change> changes = new ArrayList<>();
    session
        .simulation()
        .task(
            () -> changes.add(new Change(session.simulation().now(), host.value(), host.unknown())),
            host);
    session.master().idle(Time.ms(1));
    traffic.accept(session);
    session.master().finish();
    return changes;
  }

  /** Plays the changes as a simulator does, and returns the number of its round trips. */
  private static int play(String chip, Bus bus, List<Change> changes) {
    Simulator simulator = new Simulator(session(chip, bus));
    changes.forEach(simulator::apply);
    return simulator.roundTrips;
  }

  private static final class Simulator {
    private final Session session;
    private final Pins pins;
    private final OutputForecast forecast;
    private OutputForecast.Watch watch = new OutputForecast.Watch(0, 0, 1);
    private long nextChange;
    private int countdown;
    private long outputs;
    private int roundTrips;

    Simulator(Session session) {
      this.session = session;
      pins = session.pins();
      forecast = new OutputForecast(session);
      sample();
    }

    void apply(Change change) {
      while (nextChange <= change.time()) {
        runAndExpectNoChange(nextChange - 1);
        session.simulation().runUntil(nextChange);
        sample();
      }
      runAndExpectNoChange(change.time());
      pins.host().write(change.value(), change.unknown());
      int differing = (change.value() ^ watch.levels()) & ~change.unknown() & watch.mask();
      if (differing == 0 && --countdown == 0) {
        sample();
      }
      runAndExpectNoChange(change.time());
    }

    private void runAndExpectNoChange(long time) {
      session.simulation().runUntil(time);
      assertThat(outputs()).as("the outputs at %d ps", time).isEqualTo(outputs);
    }

    private void sample() {
      session.simulation().settle();
      watch = forecast.watch();
      countdown = watch.count();
      nextChange = forecast.nextChange();
      outputs = outputs();
      roundTrips++;
    }

    private long outputs() {
      return (long) pins.chip().unknown() << Integer.SIZE
          | Integer.toUnsignedLong(pins.chip().value());
    }
  }
}
