package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.TransferListener;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Handing instants straight to the chip, against passing each through the kernel. */
class BatchPlayerTest {
  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void glitchesWithinAndBetweenBatchesGiveTheSameReport(String chip, Bus bus) {
    Random random = new Random((chip + bus.id()).hashCode());
    String script =
        PinLog.init(chip, bus, random)
            .replaceFirst(
                "(?m)^data (.{200,})", "data" + " $1".repeat(bus.dataLines() > 0 ? 64 : 8));
    PinLog log = PinLog.of(script);
    List<Long> instants =
        log.vcd(0)
            .lines()
            .filter(line -> line.startsWith("#"))
            .map(line -> Long.valueOf(line.substring(1)))
            .toList();
    // Batches end near here, where a run of changes does.
    int boundary = PinBatch.CAPACITY;
    assertThat(instants).hasSizeGreaterThan(2 * boundary);
    int[] pins =
        IntStream.range(0, Integer.SIZE)
            .map(bit -> 1 << bit)
            .filter(pin -> (pin & Pins.usedBy(bus) & ~Pins.RST) != 0)
            .toArray();
    for (int index :
        new int[] {
          boundary - 1, boundary + random.nextInt(boundary), 2 * boundary - 2 - random.nextInt(4)
        }) {
      int pin =
          index < boundary
              ? Integer.lowestOneBit(Pins.clocksOf(bus))
              : pins[random.nextInt(pins.length)];
      long at = instants.get(index) + Time.ns(1);
      log.map(at, at + Time.ns(bus == Bus.I2C ? 60 : 2), word -> word ^ pin);
    }

    for (long samplePs : new long[] {0, Time.ns(1), Time.ns(30)}) {
      assertThat(report(log, samplePs, false)).isEqualTo(report(log, samplePs, true));
    }
  }

  @ParameterizedTest
  @CsvSource({"st7586s, SPI4", "st7586s, SPI3", "st7539, SPI4", "st7592, SPI4", "st7529, SPI3"})
  void jitterAroundEveryLimitGivesTheSameReport(String chip, Bus bus) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      PinLog log = PinLog.of(PinLog.init(chip, bus, random) + "\ncmd 8E\ndata 00 FF 00");
      double slowdown = 1 + seed % 3;
      double rarity = seed % 2 == 0 ? 0.002 : 0.05;
      long[] last = {0, 0};
      log.retime(
          time -> {
            long gap = time - last[0];
            last[0] = time;
            return last[1] +=
                gap > Time.us(1)
                    ? gap
                    : 1
                        + (long)
                            (gap
                                * slowdown
                                * (random.nextDouble() < rarity ? random.nextDouble() : 1));
          });
      long samplePs = seed < 4 ? 0 : Time.ns(1 + random.nextInt(90));

      assertThat(report(log, samplePs, false))
          .as("seed %d", seed)
          .isEqualTo(report(log, samplePs, true));
    }
  }

  @Test
  void aSecondResetExcusesNothingThatAHostHasClocked() {
    PinLog log =
        PinLog.of(
            "chip st7586s\nwait 1ms\nreset 1ms\nwait 120ms\ncmd FE*20\nwait 1ms\nreset 1ms\nwait 1ms");

    assertThat(report(log, 0, false)).isEqualTo(report(log, 0, true));
    assertThat(Runs.rules(Runs.play(Captures.open(log.vcd(0), log.options()))))
        .contains("unknown-command");
  }

  @Test
  void theKernelSeesTheDirectInstantsOnlyAtTheEndOfABatch() {
    PinLog log = PinLog.of(PinLog.init("st7586s", Bus.SPI4, new Random(1)));
    List<Boolean> clockSeenHigh = new ArrayList<>();
    try (Input input = Captures.open(log.vcd(0), log.options())) {
      Session session = new Session(input.setup());
      session
          .chip()
          .addListener(
              new TransferListener() {
                @Override
                public void wrote(boolean a0, int value) {
                  clockSeenHigh.add((session.pins().host().value() & Pins.SCL) != 0);
                }
              });
      session.play(input);
    }

    assertThat(clockSeenHigh)
        .as("a word is latched with SCL high")
        .isNotEmpty()
        .containsOnly(false);
  }

  private static List<Object> report(PinLog log, long samplePs, boolean watched) {
    Options options = log.options();
    options.resolutionPs = samplePs;
    try (Input input = Captures.open(log.vcd(samplePs), options)) {
      Session session = new Session(input.setup());
      if (watched) {
        session.simulation().task(() -> {}, session.pins().host());
      }
      session.play(input);
      session.finish(1);
      Report report = session.report();
      return List.of(
          report.findings(),
          report.margins(),
          report.notes(),
          session.chip().lastTransferAt(),
          Runs.picture(session));
    }
  }
}
