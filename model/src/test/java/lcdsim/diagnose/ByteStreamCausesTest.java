package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.bus.Pins;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of the bytes that a rightly wired host sends. */
class ByteStreamCausesTest {
  private static final String I2C_INIT =
      PinLog.init("st7539", Bus.I2C, new Random(1)).replace("cmd EB", "cmd E2 A0 C2 40 A6 EB");

  private static String first(Verdict verdict) {
    return verdict.findings().get(0).toString();
  }

  private static String eachByte(String script, String replacement) {
    return Pattern.compile("(?m)^(cmd|data) .*")
        .matcher(script)
        .replaceAll(line -> line.group().replaceAll("\\b[0-9A-F]{2}\\b(\\*\\d+)?", replacement));
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void sixteenBitWritesPutAZeroAfterOrBeforeEveryByte(String chip, Bus bus) {
    String init = PinLog.init(chip, bus, new Random(1));
    init =
        Pattern.compile("(\\w\\w)\\*(\\d+)")
            .matcher(init)
            .replaceAll(run -> (run.group(1) + " ").repeat(Integer.parseInt(run.group(2))));

    assertThat(first(PinLog.of(eachByte(init, "$0 00")).check()))
        .startsWith("error padded-words  00h comes after every byte");
    assertThat(first(Runs.check(Runs.script(eachByte(init, "00 $0")))))
        .startsWith("error padded-words  00h comes before every byte");
  }

  @ParameterizedTest
  @CsvSource({"st7586s, 01, RESET (01h)", "st7591, E1, (E1h)"})
  void aSoftwareResetThatUndoesTheSetUp(String chip, String code, String name) {
    String init = PinLog.init(chip, Bus.SPI4, new Random(1));

    Verdict verdict = PinLog.of(init + "\nwait 5ms\ncmd " + code + "\nwait 200ms").check();

    assertThat(first(verdict)).startsWith("warning late-reset").contains(name, "after the set-up");
    assertThat(
            Runs.cause(
                PinLog.of(init.replaceFirst("\ncmd ", "\ncmd " + code + "\nwait 130ms\ncmd "))
                    .check()))
        .isEmpty();
  }

  @Test
  void aSoftwareResetThatOnlyMovesTheAddressExplainsNothing() {
    String neverOn = I2C_INIT.replace("cmd AF", "cmd E2");

    assertThat(Runs.cause(PinLog.of(neverOn).check())).isEmpty();
  }

  @Test
  void aLateResetIsDatedInTheCapturesOwnTime() {
    PinLog log = PinLog.of(I2C_INIT + "\nwait 50ms\nreset 2ms");
    long falls = log.edges(Pins.RST, false).get(1);
    String vcd =
        Pattern.compile("(?m)^#(\\d+)")
            .matcher(log.vcd(0))
            .replaceAll(stamp -> "#" + (Time.seconds(7) + Long.parseLong(stamp.group(1))));

    Verdict verdict = Runs.check(Captures.open(vcd, log.options()));

    assertThat(Runs.cause(verdict)).isEqualTo("late-reset[RST]");
    assertThat(verdict.findings().get(0).firstPs()).isEqualTo(Time.seconds(7) + falls);
  }

  @ParameterizedTest
  @CsvSource({
    "data, data, true, every byte goes to 3Fh",
    "data, data, false, every byte goes to 3Fh",
    "cmd, cmd, true, every byte goes to 3Eh",
    "data, cmd, true, look swapped"
  })
  void theTwoI2cAddressesMixedUp(String commandsAs, String dataAs, boolean hasReset, String text) {
    String script =
        I2C_INIT
            .replace("cmd ", "C ")
            .replace("data ", dataAs + " ")
            .replace("\nC ", "\n" + commandsAs + " ");
    PinLog log = PinLog.of(script);

    Verdict verdict = (hasReset ? log : log.without(Pins.RST)).check();

    assertThat(Runs.cause(verdict)).isEqualTo("i2c-address[]");
    assertThat(first(verdict)).contains(text, "Send commands to 3Eh and data to 3Fh");
  }

  @ParameterizedTest
  @CsvSource({"1F, pass 7Eh", "7E, pass 3Fh"})
  void theDataAddressAloneIsShiftedWrongly(String address, String hint) {
    String script =
        I2C_INIT.replaceFirst("\ndata (.*)", "\naddress " + address + "\ncmd $1\naddress 3E");

    Verdict verdict = PinLog.of(script).check();

    assertThat(Runs.cause(verdict)).isEqualTo("i2c-address[]");
    assertThat(first(verdict)).contains("data goes to " + address + "h in place of 3Fh", hint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"50", "3C"})
  void anotherDevicesHealthyTrafficIsNoError(String address) {
    String transfer =
        "i2c-1: Start\ni2c-1: Address write: "
            + address
            + "\ni2c-1: %s\ni2c-1: Data write: 01\ni2c-1: Stop\n";

    Verdict answered =
        Runs.check(Captures.open(transfer.formatted("ACK").repeat(3), Captures.options("st7539")));
    Verdict refused =
        Runs.check(Captures.open(transfer.formatted("NACK").repeat(3), Captures.options("st7539")));

    assertThat(Runs.errors(answered)).isEmpty();
    assertThat(answered.outcome().kind()).isEqualTo(Outcome.Kind.INCONCLUSIVE);
    assertThat(Runs.cause(refused)).isEqualTo("i2c-address[]");
  }

  @ParameterizedTest
  @CsvSource({"data 55*32, true", "data 55*31, false", "data 55*32~wait 1ms~data 55*32, false"})
  void burstsThatStopAt32Bytes(String page, boolean advised) {
    String pages = ("cmd B1 10 00~" + page + "~").repeat(3).replace('~', '\n');

    Verdict verdict = PinLog.of(I2C_INIT.replaceFirst("\ndata .*\n", "\n" + pages)).check();

    assertThat(verdict.advice().toString().contains("stop at 32 bytes")).isEqualTo(advised);
  }

  @ParameterizedTest
  @CsvSource({"02, 4, true", "02, 6, false", "01, 3, true", "01, 4, false"})
  void aBurstThatEndsInsideAPixelTriplet(String packing, int bytes, boolean advised) {
    String script =
        PinLog.init("st7529", Bus.I8080, new Random(1))
            + "\ncmd BC\ndata 00 00 "
            + packing
            + "\ncmd 5C\ndata F8*"
            + bytes
            + "\ncmd 25";

    assertThat(
            Runs.check(Runs.script(script))
                .advice()
                .toString()
                .contains("a burst of " + bytes + " bytes ends inside a pixel triplet"))
        .isEqualTo(advised);
  }

  @ParameterizedTest
  @CsvSource({"0000000, false", "1111111, false", "0100000, true", "000000, true"})
  void aNineBitWordPaddedToTwoBytesArrivesWhole(String padding, boolean isError) {
    StringBuilder pins = new StringBuilder("pins SCL=0 CS=0 500ns");
    for (char bit : ("000101001" + padding).toCharArray()) {
      pins.append(" SDA=").append(bit).append(" 500ns SCL=1 500ns SCL=0");
    }
    String init =
        PinLog.init("st7586s", Bus.SPI3, new Random(1))
            .replace("cmd 29", "wait 1ms\n" + pins + " 500ns CS=1 1us");

    Verdict verdict = PinLog.of(init).check();

    assertThat(verdict.report().display().on()).isTrue();
    assertThat(Runs.errors(verdict))
        .extracting(Finding::rule)
        .isEqualTo(isError ? List.of("partial-byte") : List.of());
  }
}
