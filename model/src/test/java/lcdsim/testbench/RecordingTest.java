package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import lcdsim.Bus;
import lcdsim.Pin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The trace that a failed assertion leaves. */
class RecordingTest {
  @TempDir Path folder;

  @BeforeEach
  void leaveFailuresInTheFolder() {
    System.setProperty("lcdsim.failures", folder.toString());
  }

  @AfterEach
  void forgetTheFolder() {
    System.clearProperty("lcdsim.failures");
  }

  @ParameterizedTest
  @CsvSource({"SPI4, SCL SDA CS A0", "I2C, SCL SDA", "I8080, WR RD D", "M6800, E RW D"})
  void theReplayEqualsATraceOfTheTestItself(Bus bus, String pins) {
    Path direct = folder.resolve("direct.vcd");
    try (Lcd traced = Lcd.create("st7539", bus).trace(direct)) {
      mixOfEveryCall(traced, bus);
    }
    Lcd lcd = Lcd.create("st7539", bus);
    mixOfEveryCall(lcd, bus);

    Path replayed = traceOfFailure(lcd);

    for (String name : (pins + " RST violation SEG3 COM1").split(" ", -1)) {
      assertThat(TracedChange.allOf(replayed, "st7539." + name))
          .as(name)
          .hasSizeGreaterThan(1)
          .isEqualTo(TracedChange.allOf(direct, "st7539." + name));
    }
  }

  @Test
  void aFaultAfterMillionsOfEdgesIsInTheTrace() throws IOException {
    Lcd lcd = ready(Bus.SPI4).data(noise(1_200_000)).command(0xAF).advance(seconds(1));
    lcd.clock(50_000_000).command(0xA6);
    long fault = lcd.findings().get(0).firstPs();

    Path trace = traceOfFailure(lcd);

    assertThat(TracedChange.allOf(trace, "st7539.SCL"))
        .filteredOn(change -> change.time() > fault - ms(1))
        .hasSize(16)
        .extracting(TracedChange::time)
        .contains(fault);
    assertThat(Files.size(trace)).isLessThan(40_000_000);
  }

  @Test
  void aFaultInTheMiddleOfALongTestIsInTheTrace() {
    Lcd lcd = ready(Bus.SPI4).advance(seconds(3600));
    lcd.pin(Pin.RST).write(0);
    lcd.advance(ns(100)).pin(Pin.RST).write(1);
    lcd.advance(seconds(3600));

    Throwable failure = catchThrowable(LcdAssert.assertThat(lcd)::hasNoViolations);

    assertThat(failure).hasMessageContaining("The trace runs from 3595");
    List<TracedChange> reset = TracedChange.allOf(traceOf(failure), "st7539.RST");
    assertThat(reset).extracting(TracedChange::value).containsExactly(1L, 0L, 1L);
    assertThat(reset.get(2).time() - reset.get(1).time()).isEqualTo(ns(100));
  }

  @Test
  void aTraceIsNoneOfTheTestsOwnCode() {
    try (Lcd lcd = ready(Bus.SPI4).trace(folder.resolve("a.vcd")).data(noise(100))) {
      assertThat(lcd.session().chip().busInterface().bypass().takesWords()).isTrue();
    }
  }

  @Test
  void dataLeavesOutItsEdgesUntilTheTestsOwnCodeCanSeeThem() {
    Lcd lcd = ready(Bus.SPI4).data(noise(100));
    assertThat(lcd.session().chip().busInterface().bypass().takesInstants()).isTrue();

    int[] rises = {0};
    long start = lcd.simulation().now();
    for (int i = 0; i < 100; i++) {
      lcd.simulation()
          .task(() -> rises[0] += lcd.pin(Pin.SCL).value())
          .wakeAt(start + ms(1) + i * ns(10));
    }
    lcd.clock(1_000_000).data(noise(200));

    assertThat(rises[0]).as("samples of one period that find SCL high").isBetween(49, 51);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SPI4", "I8080", "M6800", "I2C"})
  void leavingOutEdgesChangesNoResult(Bus bus) {
    Lcd quick = ready(bus);
    Lcd plain = ready(bus);
    plain.pin(Pin.RST);

    for (Lcd lcd : List.of(quick, plain)) {
      lcd.data(noise(3000)).clock(bus == Bus.I2C ? 500_000 : 9_000_000);
      lcd.data(noise(1500)).command(0xAF);
    }

    assertThat(quick.simulation().now()).isEqualTo(plain.simulation().now());
    assertThat(quick.findings()).isEqualTo(plain.findings());
    assertThat(quick.picture()).isEqualTo(plain.picture());
  }

  @ParameterizedTest
  @ValueSource(ints = {Deflater.NO_COMPRESSION, Deflater.BEST_SPEED})
  void aLogGivesBackWhatWentToItsFile(int compression) {
    long[] numbers = new Random(1).longs(600_000).map(n -> n >> (n & 63)).toArray();
    NumberLog log = new NumberLog(compression);
    for (long number : numbers) {
      log.add(number);
    }

    NumberLog.Cursor cursor = log.read();
    long[] read = new long[numbers.length];
    Arrays.setAll(read, i -> cursor.next());

    assertThat(read).isEqualTo(numbers);
    assertThat(cursor.hasNext()).isFalse();
  }

  private static void mixOfEveryCall(Lcd lcd, Bus bus) {
    lcd.reset(ms(1)).advance(ms(1)).data(noise(1100)).temperature(40).command(0xAF);
    if (bus == Bus.SPI4) {
      assertThatIllegalArgumentException().isThrownBy(() -> lcd.read(1));
    } else {
      lcd.read(3);
    }
    lcd.clock(100_000).advance(ms(15)).command(0xA7);
    lcd.pin(Pin.RST).write(0);
    lcd.advance(ns(100)).pin(Pin.RST).write(1);
    lcd.advance(ms(2)).data(1, 2, 3).advance(ms(1));
  }

  private static Lcd ready(Bus bus) {
    return Lcd.create("st7539", bus).reset(ms(1)).advance(ms(1));
  }

  private static byte[] noise(int count) {
    byte[] bytes = new byte[count];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  private static Path traceOfFailure(Lcd lcd) {
    return traceOf(catchThrowable(LcdAssert.assertThat(lcd)::hasNoViolations));
  }

  private static Path traceOf(Throwable failure) {
    assertThat(failure).isInstanceOf(AssertionError.class);
    String message = failure.getMessage();
    return Path.of(message.substring(message.lastIndexOf("\nSee ") + 5), "run.vcd");
  }
}
