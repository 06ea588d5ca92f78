package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.check.Findings;
import lcdsim.check.Tally;
import lcdsim.check.timing.Margin;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is excused before a reset, and what {@code --since} and {@code --until} cut. */
class NoiseAndSpanTest {
  private static final String INIT = PinLog.init("st7586s", Bus.SPI4, new Random(1));

  private static PinLog withStrayClocks(long at, int clocks) {
    PinLog log = PinLog.of(INIT).hold(at, at + Time.ms(1), Pins.CS, false);
    for (int clock = 1; clock <= clocks; clock++) {
      log.hold(at + Time.us(10 * clock), at + Time.us(10 * clock) + Time.ns(20), Pins.SCL, true);
    }
    return log;
  }

  @Test
  void noiseBeforeAValidResetLeavesANoteAndNoMargin() {
    Verdict verdict = withStrayClocks(Time.ms(5), 3).check();

    assertThat(verdict.findings()).isEqualTo(PinLog.of(INIT).check().findings());
    assertThat(verdict.report().margins()).isEqualTo(PinLog.of(INIT).check().report().margins());
    assertThat(verdict.notes())
        .anyMatch(note -> note.contains("tSHW, partial-byte") && note.contains("harmless"));
  }

  @Test
  void theSameNoiseAfterTheResetIsAnError() {
    assertThat(Runs.errors(withStrayClocks(Time.ms(150), 3).check()))
        .extracting(Finding::rule)
        .contains("tSHW", "partial-byte");
  }

  @Test
  void noiseThatFormsAWordBeforeTheResetIsExcused() {
    assertThat(withStrayClocks(Time.ms(5), 8).check().findings())
        .isEqualTo(PinLog.of(INIT).check().findings());
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void soundTrafficBeforeTheResetIsJudged(String chip, Bus bus) {
    String init = PinLog.init(chip, bus, new Random(1));
    String body = init.substring(init.indexOf("\ncmd "));
    String head = "chip " + chip + "\nbus " + bus.id() + "\nwait 1ms\n";
    String tooFast = bus == Bus.I2C ? "clock 800kHz" : "clock 100MHz";
    PinLog log = PinLog.of(head + tooFast + body + "\nwait 1ms\nreset 2ms\nwait 130ms");
    // The ST7529's sheet has no limits for the 6800 bus.
    boolean hasLimits = !(chip.equals("st7529") && bus.id().startsWith("m6800"));
    assertThat(Runs.cause(log.check())).isEqualTo("late-reset[RST]");
    assertThat(log.check().findings().stream().anyMatch(finding -> finding.limitPs().isPresent()))
        .isEqualTo(hasLimits);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStrobeInASecondResetIsLostWhateverClocksTheScan(boolean external) {
    PinLog log =
        PinLog.of(
            "chip st7591\nbus i8080\nwait 1ms\nreset 2ms\nwait 10ms"
                + "\npins RST=0 1ms CS=0 D=A3 1us WR=0 1us WR=1 1us CS=1 1us\nwait 1ms");
    Options options = log.options();
    if (external) {
      options.straps.put("CLS", false);
      log.name(Pins.CL, "CL");
      for (long at = Time.us(1); at < Time.ms(15); at += Time.us(10)) {
        log.hold(at, at + Time.us(5), Pins.CL, true);
      }
    }

    assertThat(Runs.rules(log.check(options))).contains("in-reset");
  }

  @Test
  void aResetThatIsTooShortExcusesNothing() {
    PinLog log =
        withStrayClocks(Time.ms(5), 3).hold(Time.ms(20) + Time.us(2), Time.ms(21), Pins.RST, true);

    assertThat(Runs.errors(log.check())).extracting(Finding::rule).contains("tRW", "tSHW");
  }

  @ParameterizedTest
  @CsvSource({"99us, false", "101us, true"})
  void aShortPulseIsABounceOnlyStraightAfterAValidOne(String gap, boolean error) {
    String script = INIT.replace("reset 10us", "reset 10us\nwait " + gap + "\nreset 1us");

    assertThat(Runs.rules(Runs.play(script)).contains("tRW")).isEqualTo(error);
  }

  @Test
  void aListenerIsToldOnlyOfWhatStands() {
    List<String> confirmed = new ArrayList<>();
    try (Input input =
        Runs.script("chip st7586s\nreset 1us\nwait 1ms\nreset 10us\nwait 1ms\ncmd 11")) {
      Session session = new Session(input.setup());
      session
          .findings()
          .addListener(
              new Findings.Listener() {
                @Override
                public void found(Tally tally, boolean first) {}

                @Override
                public void confirmed(Tally tally) {
                  confirmed.add(tally.snapshot().rule() + " " + tally.snapshot().instruction());
                }
              });
      session.play(input);
    }

    assertThat(confirmed).containsExactly("tR Power Save");
  }

  @Test
  void sinceDropsEarlierFindingsAndKeepsTheChipsState() {
    PinLog log = withStrayClocks(Time.ms(150), 3);
    Options options = log.options();
    options.sincePs = Time.ms(152);
    options.vdd = 1.0;

    Verdict verdict = log.check(options);

    assertThat(Runs.errors(verdict)).isEmpty();
    assertThat(verdict.report().margins())
        .noneMatch(margin -> margin.status() == Margin.Status.BROKEN);
    assertThat(verdict.report().display().on()).isTrue();
    assertThat(Runs.rules(verdict)).as("a supply that is still wrong").contains("voltage-range");
  }

  @Test
  void untilEndsACaptureAndAScriptAlike() {
    String script = INIT + "\nwait 100ms\ncmd 28\nreset 1us\nwait 1000s";
    Options options = Captures.options("st7586s");
    options.untilPs = Time.ms(250);

    for (String text : List.of(script, PinLog.of(script).vcd(0))) {
      Verdict verdict = Runs.check(Captures.open(text, options));

      assertThat(Runs.errors(verdict)).isEmpty();
      assertThat(verdict.report().display().on()).isTrue();
    }
  }

  @Test
  void aSinceAfterTheEndIsRefused() {
    Options options = new Options();
    options.sincePs = Time.seconds(5);

    assertThatThrownBy(() -> Runs.check(Captures.open(INIT, options)))
        .hasMessageStartingWith("--since: the input ends earlier");
  }
}
