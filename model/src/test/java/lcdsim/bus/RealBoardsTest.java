package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.check.timing.Bound;
import lcdsim.check.timing.Margin;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Correct traffic among all that real boards do is no error, and one broken limit among it still
 * is.
 */
class RealBoardsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 12);

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void correctTrafficIsNeverAnError(String chip, Bus bus) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(31L * seed + (chip + bus.id()).hashCode());
      PinLog log =
          onRealBoard(
              PinLog.of(PinLog.init(chip, bus, random)), random, Math.pow(40, random.nextDouble()));
      // Exact, or from 1 GS/s to 50 kS/s.
      long samplePs = seed % 4 == 0 ? 0 : (long) (1000 * Math.pow(20_000, random.nextDouble()));

      assertThat(Runs.errors(log.checkSampled(samplePs)))
          .as("seed %d, every %d ps", seed, samplePs)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void oneLimitAtHalfItsLengthIsAlwaysThatError(String chip, Bus bus) {
    Random random = new Random((chip + bus.id()).hashCode());
    String init = PinLog.init(chip, bus, random);
    for (Margin margin : Runs.play(init).report().margins()) {
      Bound bound = margin.bound();
      String symbol = bound.limit().symbol();
      if (margin.worstPs().isEmpty() || bound.ps() == 0 || bound.isSecondHand()) {
        continue;
      }
      long broken = bound.isMaximum() ? bound.ps() * 3 / 2 : bound.ps() / 2;
      String script =
          switch (symbol) {
            case "tRW" -> init.replaceFirst("\nreset .*", "\nreset " + broken + "ps");
            case "tR" -> init.replaceFirst("(\nreset .*)\nwait .*", "$1\nwait " + broken + "ps");
            default ->
                init.replaceFirst("\nreset ", "\ntiming " + symbol + " " + broken + "ps\nreset ");
          };
      PinLog log = PinLog.of(script);
      addBootNoise(log, random, !symbol.equals("tRW"));

      assertThat(Runs.errors(log.checkSampled(Math.min(Time.ns(1), bound.ps() / 10))))
          .as(symbol)
          .extracting(Finding::rule)
          .contains(symbol);
    }
  }

  private static PinLog onRealBoard(PinLog log, Random random, double slowdown) {
    // On I2C the data must follow a falling clock soon, however slow the host is.
    long kept = log.bus == Bus.I2C ? Time.ns(400) : 0;
    long[] last = {0, 0};
    log.retime(
        time -> {
          long gap = time - last[0];
          last[0] = time;
          return last[1] +=
              gap > Time.us(100) || gap <= kept
                  ? gap
                  : (long) (gap * slowdown * (1 + 0.3 * random.nextDouble()));
        });
    addOtherDevice(log, random);
    addBootNoise(log, random, true);
    return log;
  }

  /** In the wait after reset, or before the reset where the init has no wait to speak of. */
  private static void addOtherDevice(PinLog log, Random random) {
    long released = log.edges(Pins.RST, true).get(0);
    PinLog other =
        PinLog.of(
            "chip "
                + log.chip
                + "\nbus "
                + log.bus.id()
                + (log.bus == Bus.I2C
                    ? "\naddress 50\nclock 100kHz\ntiming tHD;Data 3us"
                    : "\nclock 20MHz")
                + "\ncmd 40 95 "
                + Units.hexDigits(random.nextInt(256)));
    long firstAccess =
        log.instants().stream().filter(time -> time > released).findFirst().orElseThrow();
    long from = firstAccess - released < Time.us(900) ? Time.ms(15) : released + Time.us(10);
    log.overlay(other, ~(Pins.RST | Pins.CS), 1, other.end() - Time.us(990), from);
  }

  /** All of this comes before the script's reset at 20 ms. */
  private static void addBootNoise(PinLog log, Random random, boolean validResetFollows) {
    if (!validResetFollows) {
      return;
    }
    for (int rest = Pins.usedBy(log.bus); rest != 0; rest &= rest - 1) {
      long rises = Time.ms(1) + random.nextInt(3_000_000);
      log.hold(0, rises, rest & -rest, false).hold(rises, Time.ms(3), rest & -rest, true);
    }
    for (long at = Time.ms(5); at < Time.ms(8); at += Time.us(300 + random.nextInt(600))) {
      log.hold(at, at + 1 + random.nextInt(900_000), Pins.RST, false);
    }
    if (log.bus == Bus.SPI4 || log.bus == Bus.SPI3) {
      log.hold(Time.ms(10), Time.ms(11), Pins.CS, false);
      for (int clock = random.nextInt(7); clock > 0; clock--) {
        long at = Time.ms(10) + Time.us(100 * clock);
        log.hold(at, at + 1 + random.nextInt(50_000_000), Pins.SCL, true);
      }
    }
  }
}
