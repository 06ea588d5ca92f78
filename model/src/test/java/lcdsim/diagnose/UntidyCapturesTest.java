package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Garble;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Outcome;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Boot noise, coarse sampling, late starts and second faults, on every chip and bus. */
class UntidyCapturesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  /** Each round tries so many of a board's faults, and {@code -Dfaults=99} all of them. */
  private static final int FAULTS = Integer.getInteger("faults", 4);

  private static final int CUTS = 8;
  private static final int SAMPLE_RATES = 4;

  private final List<String> wrong = new ArrayList<>();

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void noiseBeforeTheResetChangesNeitherOutcomeNorCause(String chip, Bus bus) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = randomFor(chip, bus, round);
      String init = slowInit(chip, bus, random);
      List<WiringFault> boards = new ArrayList<>(someFaults(bus, random));
      boards.addAll(Collections.nCopies(2, new WiringFault("", 0, script -> script, log -> log)));
      for (WiringFault fault : boards) {
        long samplePs = random.nextBoolean() ? 0 : periodOf(bus) / (3 + random.nextInt(10));
        Verdict asItIs = fault.on(init).checkSampled(samplePs);
        expect(
            fault.pins() != 0 || (Runs.errors(asItIs).isEmpty() && asItIs.cause().isEmpty()),
            round,
            "a correct board gives " + asItIs.findings());
        String tidy = resultOf(asItIs);
        // The noise is the host's. Where the reset pin is sound, it may be on a stuck wire too.
        boolean isOnTheWires = (fault.pins() & Pins.RST) == 0;
        boolean leavesNoReset =
            fault.cause().startsWith("stuck") || fault.pins() == (Pins.RST | Pins.RD);
        if (!isOnTheWires && leavesNoReset) {
          continue;
        }
        PinLog log = PinLog.of(fault.onScript().apply(init));
        log =
            isOnTheWires
                ? addNoise(fault.onWires().apply(log), random)
                : fault.onWires().apply(addNoise(log, random));
        String noisy = resultOf(log.checkSampled(samplePs));
        expect(
            noisy.equals(tidy),
            round,
            fault + " every " + samplePs + " ps: " + tidy + " became " + noisy);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aCoarselySampledFaultGetsItsOwnCauseOrNoneAndNeverPasses(String chip, Bus bus) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = randomFor(chip, bus, round);
      String init = slowInit(chip, bus, random);
      for (WiringFault fault : someFaults(bus, random)) {
        PinLog log = fault.on(init);
        long samplePs = (long) (periodOf(bus) / (2 + 2 * random.nextDouble()));
        Verdict verdict = log.checkSampled(samplePs);
        String cause = Runs.cause(verdict);
        String what =
            fault
                + " every "
                + samplePs
                + " ps: "
                + resultOf(verdict)
                + Runs.rules(verdict)
                + verdict.report().evidence().traffic();
        expect(cause.isEmpty() || cause.equals(fault.cause()), round, what);
        expect(!passes(verdict) || !leavesATrace(log), round, what);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aCorrectRunGetsNoErrorAndNoCauseAtAnySampleRate(String chip, Bus bus) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = randomFor(chip, bus, round);
      PinLog log = PinLog.of(slowInit(chip, bus, random));
      for (int rate = 0; rate < SAMPLE_RATES; rate++) {
        // From one sample in two periods of the clock to sixteen in one.
        long samplePs = (long) (2 * periodOf(bus) / Math.pow(32, random.nextDouble()));
        Verdict verdict = log.checkSampled(samplePs);

        expect(
            Runs.errors(verdict).isEmpty() && verdict.cause().isEmpty(),
            round,
            "every " + samplePs + " ps: " + resultOf(verdict) + Runs.errors(verdict));
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aCorrectRunCutAnywhereGetsNoErrorAndNoCause(String chip, Bus bus) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = randomFor(chip, bus, round);
      String init = slowInit(chip, bus, random);
      // The picture is drawn again, and then cleared.
      String draw = init.replaceFirst("(?s).*\n(cmd [^\n]*\ndata( [0-9A-F]{2}){72}).*", "$1");
      String run =
          init + "\nwait 1ms\n" + draw + "\nwait 1ms\n" + draw.replaceFirst("data.*", "data 00*72");
      for (int cut = 0; cut < CUTS; cut++) {
        PinLog log = PinLog.of(run);
        List<Long> instants = log.instants();
        int first = random.nextInt(instants.size() - 1);
        long from = instants.get(first) + 1;
        long to = instants.get(first + 1 + random.nextInt(instants.size() - first - 1)) + 1;
        boolean hasReset = from < log.edges(Pins.RST, true).get(0);
        long samplePs = random.nextBoolean() ? 0 : periodOf(bus) / 8;

        Verdict verdict =
            (random.nextBoolean() || hasReset ? log : log.without(Pins.RST))
                .cut(from, to)
                .checkSampled(samplePs);
        String what =
            "from "
                + from
                + " to "
                + to
                + " every "
                + samplePs
                + " ps: "
                + resultOf(verdict)
                + Runs.errors(verdict);
        expect(Runs.errors(verdict).isEmpty() && verdict.cause().isEmpty(), round, what);
        boolean saysNotDriven =
            verdict.outcome().kind() == Outcome.Kind.BLANK
                && !verdict.report().evidence().isDriven();
        expect(hasReset || !saysNotDriven, round, what);
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void twoFaultsGetNoWrongCauseAndAGarbledRunNeverPasses(String chip, Bus bus) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = randomFor(chip, bus, round);
      String init = slowInit(chip, bus, random);
      List<WiringFault> all = WiringFault.all(bus, random);
      for (WiringFault first : someFaults(bus, random)) {
        // Two faults of one pin may add up to a third.
        List<WiringFault> others =
            all.stream().filter(it -> (it.pins() & first.pins()) == 0).toList();
        if (others.isEmpty()) {
          continue;
        }
        WiringFault second = others.get(random.nextInt(others.size()));
        PinLog log = second.onWires().apply(first.on(second.onScript().apply(init)));
        Verdict verdict = log.check();
        String what = first + " and " + second + ": " + resultOf(verdict);
        expect(
            List.of("", first.cause(), second.cause()).contains(Runs.cause(verdict)), round, what);
        expect(!passes(verdict) || !leavesATrace(log), round, what);
      }
    }
    assertThat(wrong).isEmpty();
  }

  /** In each, some change of the wiring happens to turn what the samples show into a sound init. */
  @ParameterizedTest
  @CsvSource({
    "st7539, I2C, 2, 1666666",
    "st7539, I2C, 47, 1135200",
    "st7525, I2C, 7, 4841842",
    "st7525, I8080, 6, 2190851",
    "st7591, M6800, 12, 1076279"
  })
  void lostClocksAreNoWiringFault(String chip, Bus bus, int round, long samplePs) {
    String init = slowInit(chip, bus, randomFor(chip, bus, round));

    assertThat(resultOf(PinLog.of(init).checkSampled(samplePs))).isEqualTo("INCONCLUSIVE ");
  }

  @Test
  void pixelsThatReadAsInstructionsAreNoStuckA0() {
    PinLog log = PinLog.of("chip st7565r\nclock 1MHz\nwait 1ms\ndata A0 C8 A6 40 B0 24 10 00");

    assertThat(Runs.errors(log.without(Pins.RST).check())).isEmpty();
  }

  @Test
  void aCaptureThatEndsWithinAStrobeIsNoInvertedE() {
    String init = slowInit("st7591", Bus.M6800, new Random(1));
    for (long rise : PinLog.of(init).edges(Pins.E, true).subList(16, 28)) {
      PinLog log = PinLog.of(init).without(Pins.RST).cut(Time.ms(140) + Time.us(10) + 1, rise + 1);

      assertThat(Runs.errors(log.checkSampled(Time.ns(250)))).as("at %d", rise).isEmpty();
    }
  }

  @Test
  void aHiddenStartBeforeTheLastTransferIsNoWrongAddress() {
    String script =
        "chip st7525\nbus i2c\nclock 100kHz\nwait 1ms\nreset 2ms\nwait 2ms"
            + "\ncmd EB 81 99 A1 C0 40 A6 AF B0 10 00\ndata 00*200";
    for (long shift = 0; shift < Time.ns(1250); shift += Time.ns(125)) {
      PinLog log = PinLog.of(script).cut(shift, Time.ms(20));

      assertThat(Runs.errors(log.checkSampled(Time.ns(1250)))).as("shift %d", shift).isEmpty();
    }
  }

  /** Either leaves the overlap of select and E as it was. */
  @Test
  void selectAndEBothInvertedAreNoSwap() {
    String init = slowInit("st7565r", Bus.M6800, new Random(1));

    assertThat(Runs.cause(PinLog.of(init).map(word -> word ^ (Pins.CS | Pins.E)).check()))
        .isIn("", "inverted-pin[CS]", "inverted-pin[E]");
  }

  private void expect(boolean holds, int round, String what) {
    if (!holds) {
      wrong.add("round " + round + ", " + what);
    }
  }

  private static Random randomFor(String chip, Bus bus, int round) {
    return new Random(1_000_003L * round + (chip + bus.id()).hashCode());
  }

  private static long periodOf(Bus bus) {
    return bus == Bus.I2C ? Time.us(10) : Time.us(2);
  }

  private static String slowInit(String chip, Bus bus, Random random) {
    return PinLog.init(chip, bus, random)
        .replaceFirst(
            "\nwait 20ms", "\nclock " + Time.seconds(1) / periodOf(bus) + "Hz\nwait 20ms");
  }

  private static List<WiringFault> someFaults(Bus bus, Random random) {
    List<WiringFault> all = WiringFault.all(bus, random);
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(FAULTS, all.size()));
  }

  private static String resultOf(Verdict verdict) {
    return verdict.outcome().kind() + " " + Runs.cause(verdict);
  }

  private static boolean passes(Verdict verdict) {
    return verdict.outcome().kind() == Outcome.Kind.PASS;
  }

  /**
   * Whether the chip gets words that no working driver sends. A fault may change no word, as with
   * select and /WR swapped, or only turn legal words into other legal ones.
   */
  private static boolean leavesATrace(PinLog log) {
    var session = Runs.play(Captures.open(log.vcd(0), log.options()));
    return !session.report().evidence().isDriven()
        || Garble.faults(session.report().findings()) > Garble.MAX_TOLERATED_FAULTS;
  }

  /** Floating pins, a port being set up or a single pulse, all before the reset. */
  private static PinLog addNoise(PinLog log, Random random) {
    int[] pins = PinActivity.each(Pins.usedBy(log.bus) & (random.nextInt(3) == 0 ? -1 : ~Pins.RST));
    long from = Time.us(100 + random.nextInt(1000));
    switch (random.nextInt(4)) {
      case 0 -> {
        int pin = pins[random.nextInt(pins.length)];
        log.map(from, from + Time.ns(1 + random.nextInt(200_000)), word -> word ^ pin);
      }
      case 1 -> {
        for (int pin : pins) {
          long low = from + Time.us(random.nextInt(50));
          log.hold(low, low + Time.us(1 + random.nextInt(50)), pin, false);
        }
      }
      default -> {
        long mean = Time.ns(100) << random.nextInt(13);
        long end = Math.min(PinLog.RESET_AT - Time.us(100), from + 60 * mean);
        for (int pin : pins) {
          for (long at = from; at < end; ) {
            long next = Math.min(end, at + 1 + (long) (mean * random.nextExponential()));
            log.hold(at, next, pin, random.nextBoolean());
            at = next;
          }
        }
      }
    }
    return log;
  }
}
