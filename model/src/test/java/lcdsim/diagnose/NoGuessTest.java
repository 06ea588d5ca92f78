package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.input.Inputs;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.support.Checkout;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A run whose wiring is right gets no wiring fault as its cause, whatever else is wrong with it.
 */
class NoGuessTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 4);

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void typosGapsAndHasteAreNoWiringFault(String chip, Bus bus) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(31L * seed + (chip + bus.id()).hashCode());
      List<String> lines =
          new ArrayList<>(
              PinLog.init(chip, bus, random).lines().filter(line -> !line.isBlank()).toList());
      for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
        int at = 5 + random.nextInt(lines.size() - 5);
        switch (random.nextInt(4)) {
          case 0 -> lines.remove(at);
          case 1 -> lines.add(at, "cmd " + Units.hexDigits(random.nextInt(256)));
          case 2 -> lines.add(at, bus == Bus.I2C ? "clock 900kHz" : "clock 12MHz");
          default ->
              lines.set(
                  at,
                  lines
                      .get(at)
                      .replaceFirst(
                          " [0-9A-F]{2}\\b(?=$| )", " " + Units.hexDigits(random.nextInt(256))));
        }
      }
      String script = String.join("\n", lines);

      assertThat(Runs.cause(PinLog.of(script).check())).as(script).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aDriverForAControllerThatWeDoNotKnowGetsNoCause(String chip, Bus bus) {
    String head = "chip " + chip + "\nbus " + bus.id() + "\nwait 1ms\nreset 2ms\nwait 130ms\n";
    String oled =
        "cmd AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 A4 A6 AF\ndata 3C 42 81 FF 00*20";
    String tft =
        "cmd 01\nwait 5ms\ncmd 11 B1\ndata 01 2C 2D\ncmd C5\ndata 0E\ncmd 3A\ndata 05\ncmd E0\ndata 02 1C 07 12\ncmd 13 29 2C\ndata F8 00*9";

    assertThat(Runs.cause(PinLog.of(head + oled).check())).isEmpty();
    assertThat(Runs.cause(PinLog.of(head + tft).check())).isEmpty();
  }

  @Test
  void contentionWithSelectHeldLowIsNotMendedByASwapThatLosesTheReads() {
    PinLog log = PinLog.of(PinLog.init("st7586s", Bus.I8080, new Random(1)) + "cmd 2E\nread 6");
    long firstRead = log.edges(Pins.RD, false).get(0);
    int data = Pins.dataOf(Bus.I8080);
    log.hold(0, Long.MAX_VALUE, Pins.CS, false)
        .map(firstRead - Time.ns(20), log.end(), word -> (word & ~data) | (0x2E << Pins.D_SHIFT));

    Verdict verdict = log.check();

    assertThat(Runs.rules(verdict)).contains("bus-contention");
    assertThat(Runs.cause(verdict)).isEmpty();
  }

  @Test
  void dataPastTheRamIsNotMendedByASwapThatLosesTheData() {
    String script = PinLog.init("st7539", Bus.SPI4, new Random(1)) + "\ncmd 1F 00\ndata 01 02 03";
    assertThat(Runs.cause(PinLog.of(script).check())).isEmpty();
  }

  @Test
  void ofThePublicDriversOnlyTheOneThatSendsControlBytesGetsACause() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.shared("drivers"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".lcd")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Runs.cause(Runs.check(Inputs.open(file.toString(), new Options()))))
                      .as("%s", file)
                      .isEqualTo(
                          file.endsWith("u8g2_st7539_i2c_192x64.lcd") ? "i2c-address[]" : ""));
    }
  }
}
