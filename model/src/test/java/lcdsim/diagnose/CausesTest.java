package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.ChipSpec;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Options;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The causes that {@link WiringFaultsTest} does not make, and what a report says of a cause. */
class CausesTest {
  private static final String PAGES =
      "cmd B1 10 00\ndata 81 42 24 18 A7\ncmd B2 10 00\ndata 81 42 24 18 A7\n";

  private static String init(String chip, Bus bus) {
    return PinLog.init(chip, bus, new Random(1));
  }

  private static FoldedFinding first(Verdict verdict) {
    return verdict.findings().get(0);
  }

  @Test
  void theCauseComesFirstWithItsEvidenceAndAMapThatMendsTheLabels() {
    PinLog log = PinLog.of(init("st7586s", Bus.SPI4)).name(Pins.A0, "DC").swap(Pins.A0, Pins.CS);

    Verdict verdict = log.check();
    Options mended = log.options();
    mended.channelMap.addAll(List.of("CS=DC", "A0=CS"));

    assertThat(first(verdict).toString())
        .startsWith("error swapped-pins  CS and A0 look swapped")
        .contains("a complete ST7586S init", "--map CS=DC,A0=CS");
    assertThat(verdict.findings())
        .filteredOn(f -> f.rule().equals("missing-parameter"))
        .first()
        .extracting(finding -> finding.cause().orElse(""))
        .isEqualTo("swapped-pins");
    assertThat(verdict.cause().orElseThrow().pictureAfterFix())
        .contains(Runs.picture(Runs.play(init("st7586s", Bus.SPI4))));
    assertThat(Runs.errors(log.check(mended))).isEmpty();
  }

  @Test
  void aBrokenLimitThatTheFixLeavesIsNotFolded() {
    Verdict verdict =
        PinLog.of(init("st7586s", Bus.SPI4).replace("wait 120ms", "wait 60ms"))
            .map(word -> word ^ Pins.A0)
            .check();

    assertThat(Runs.cause(verdict)).isEqualTo("inverted-pin[A0]");
    assertThat(verdict.findings())
        .filteredOn(f -> f.rule().equals("tR"))
        .singleElement()
        .extracting(finding -> finding.cause().orElse(""))
        .isEqualTo("");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aModeThatChangesInMidRun(boolean selectIsTied) {
    PinLog log = PinLog.of("clock 1MHz\n" + init("st7539", Bus.SPI4) + "\nwait 1ms\n" + PAGES);
    List<Long> selects = log.edges(Pins.CS, false);
    long from = selects.get(selects.size() - 4);
    // In mode 1 each pulse comes half a period sooner, so that the data moves just after it rises.
    List<Long> rises = log.edges(Pins.SCL, true).stream().filter(time -> time > from).toList();
    log.hold(from, Long.MAX_VALUE, Pins.SCL, false);
    rises.forEach(rise -> log.hold(rise - Time.ns(512), rise - Time.ns(20), Pins.SCL, true));
    selects.stream()
        .filter(time -> time >= from)
        .forEach(time -> log.hold(time - Time.ns(502), time, Pins.CS, false));

    Verdict verdict = (selectIsTied ? log.without(Pins.CS) : log).check();

    assertThat(Runs.cause(verdict)).isEqualTo("spi-mode[SCL]");
    assertThat(first(verdict).message()).contains("changes to SPI mode 1");
  }

  @Test
  void aStrayClockWithSelectTied() {
    PinLog log =
        PinLog.of(init("st7592", Bus.SPI4))
            .without(Pins.CS)
            .hold(Time.ms(40), Time.ms(41), Pins.SCL, true);

    Verdict verdict = log.check();

    assertThat(Runs.cause(verdict)).isEqualTo("stray-clock[SCL]");
    assertThat(first(verdict).firstPs()).isEqualTo(Time.ms(40));
  }

  @Test
  void nineBitWordsOnTheEightBitBus() {
    PinLog log = PinLog.of(init("st7586s", Bus.SPI3)).name(Pins.A0, "A0");
    Options options = log.options();
    options.bus = "spi4";

    assertThat(first(log.check(options)).toString())
        .contains("error partial-byte  the words have 9 bits", "--bus spi3");
  }

  @Test
  void eightBitWordsOnTheNineBitBus() {
    PinLog log = PinLog.of(init("st7586s", Bus.SPI4));
    Options options = log.options();
    options.bus = "spi3";

    assertThat(first(log.check(options)).toString())
        .contains("error partial-byte  the words have 8 bits", "--bus spi4");
  }

  @Test
  void aDriverForEachOtherChip() {
    for (ChipSpec meant : Chips.all()) {
      for (ChipSpec fitted : Chips.all()) {
        String script =
            init(meant.id(), Bus.I8080).replace("chip " + meant.id(), "chip " + fitted.id());
        Verdict verdict = Runs.check(Runs.script(script));

        boolean areRelatives = meant.getClass() == fitted.getClass();
        assertThat(Runs.cause(verdict))
            .as("%s on %s", meant.id(), fitted.id())
            .isEqualTo(areRelatives ? "" : "wrong-chip[]");
        assertThat(areRelatives || first(verdict).message().contains(meant.title()))
            .as("%s on %s", meant.id(), fitted.id())
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aDriverForTheSt7565(String chip, Bus bus) {
    String script =
        "chip "
            + chip
            + "\nbus "
            + bus.id()
            + "\nwait 1ms\nreset 2ms\nwait 130ms\ncmd E2 AE A2 A0 C8 2C 2E 2F 26 81 18 40 B0 10 00\ndata 7E 11 7E\ncmd AF";

    Verdict verdict = PinLog.of(script).check();

    if (List.of("st7565r", "st7567", "st7567s", "uc1701").contains(chip)) {
      assertThat(verdict.cause()).isEmpty();
    } else {
      assertThat(first(verdict).toString()).startsWith("error wrong-chip").contains("ST7565");
    }
  }

  @Test
  void a0FallsInsideTheLastByteOfABurst() {
    PinLog log = PinLog.of("clock 1MHz\n" + init("st7539", Bus.SPI4) + "\n" + PAGES);
    List<Long> deselects = log.edges(Pins.CS, true);
    long end = deselects.get(deselects.size() - 1);

    Verdict verdict = log.hold(end - Time.us(4), Long.MAX_VALUE, Pins.A0, false).check();

    assertThat(Runs.cause(verdict)).isEqualTo("a0-in-word[A0]");
    assertThat(first(verdict).message()).contains("A7h runs as a command");
  }

  @Test
  void a0ThatIsAlwaysSetWithinItsOwnByteIsInOrder() {
    PinLog log = PinLog.of("clock 1MHz\ntiming tSAS 3us\n" + init("st7586s", Bus.SPI4));

    assertThat(Runs.rules(log.without(Pins.CS).check())).doesNotContain("a0-in-word");
  }

  @Test
  void a0ThatAlwaysChangesAByteEarly() {
    PinLog log = PinLog.of("clock 1MHz\n" + init("st7586s", Bus.SPI4));
    List<Long> rises = log.edges(Pins.SCL, true);
    for (int word = 8; word < rises.size(); word += 8) {
      log.hold(
          rises.get(word - 4) + Time.ns(100),
          rises.get(word),
          Pins.A0,
          (log.at(rises.get(word)) & Pins.A0) != 0);
    }

    assertThat(Runs.cause(log.check())).isEqualTo("a0-in-word[A0]");
  }

  @ParameterizedTest
  @EnumSource(names = {"SPI4", "SPI3", "I8080", "M6800"})
  void selectLeftLowWhileAnotherDeviceIsUsed(Bus bus) {
    PinLog log =
        PinLog.of(init("st7586s", bus) + "\ncmd 2C\ndata 01 02\nwait 1ms\ndata 40 00 00 95")
            .name(PinLog.OTHER, "SD_CS");
    List<Long> selects = log.edges(Pins.CS, false);
    long other = selects.get(selects.size() - 1);
    log.hold(0, Long.MAX_VALUE, PinLog.OTHER, true)
        .hold(other, other + Time.us(100), PinLog.OTHER, false);
    assertThat(Runs.cause(log.check())).as("two selects that fall together").isEmpty();

    Verdict verdict = log.hold(other - Time.ms(1) - Time.ns(200), other, Pins.CS, false).check();

    assertThat(Runs.cause(verdict)).isEqualTo("shared-select[CS]");
    assertThat(first(verdict).message()).contains("SD_CS", "4 of its words");
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aResetThatUndoesTheSetUp(String chip, Bus bus) {
    String init = init(chip, bus);
    String again = init.substring(init.indexOf("wait 20ms"));

    assertThat(Runs.cause(PinLog.of(init + "\nwait 50ms\nreset 2ms").check()))
        .isEqualTo("late-reset[RST]");
    assertThat(Runs.cause(PinLog.of(init + "\n" + again).check())).isEmpty();
  }

  @Test
  void aResetAfterDisplayOffIsMeant() {
    assertThat(
            Runs.cause(Runs.check(Runs.script(init("st7539", Bus.SPI4) + "\ncmd AE\nreset 2ms"))))
        .isEmpty();
  }

  @Test
  void channelsWithoutNamesAreFoundForA0SelectAndReset() {
    PinLog log =
        PinLog.of(init("st7586s", Bus.SPI4))
            .name(Pins.RST, "ch0")
            .name(Pins.CS, "ch1")
            .name(Pins.A0, "ch2");

    Verdict verdict = log.check(Captures.options("st7586s"));

    assertThat(first(verdict).toString())
        .startsWith("warning unmapped-channel")
        .contains("--bus spi4 --map RST=ch0,CS=ch1,A0=ch2");
    assertThat(Runs.errors(verdict)).isEmpty();
  }

  @Test
  void anUnusedChannelThatFitsNoPinIsNotMentioned() {
    PinLog log = PinLog.of(init("st7586s", Bus.SPI4)).without(Pins.CS).name(PinLog.OTHER, "LED");
    for (int blink = 0; blink < 5; blink++) {
      log.hold(Time.ms(45 * blink), Time.ms(45 * blink + 20), PinLog.OTHER, true);
    }

    assertThat(Runs.rules(log.check())).doesNotContain("unmapped-channel");
  }

  @Test
  void aStuckPinWhoseSignalIsOnAnotherChannel() {
    PinLog log =
        PinLog.of(init("st7539", Bus.SPI4)).name(PinLog.OTHER, "MISO").swap(Pins.SDA, PinLog.OTHER);

    assertThat(first(log.check()).toString())
        .startsWith("error stuck-pin  SDA stays low")
        .contains("--map SDA=MISO");
  }
}
