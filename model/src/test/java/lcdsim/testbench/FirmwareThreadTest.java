package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.us;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.Pin;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.ThreadProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transfers from thread processes. */
class FirmwareThreadTest {
  private static final Picture STRIPES = Picture.of(16, 8, (x, y) -> x % 3 == 0 ? 0 : 255);

  @ParameterizedTest
  @CsvSource({"SPI4, SCL", "I2C, SDA", "I8080, D", "M6800, E"})
  void aProcessMakesTheSameEdgesAsTheTestItself(Bus bus, Pin pin) {
    try (Lcd direct = board(bus).build();
        Lcd threaded = board(bus).build()) {
      List<String> expected = edgesOf(direct, pin);
      List<String> actual = edgesOf(threaded, pin);

      firmware(direct, bus, expected);
      ThreadProcess process =
          threaded.simulation().thread("firmware", () -> firmware(threaded, bus, actual));
      for (int slice = 0; slice < 1000 && !process.isDone(); slice++) {
        threaded.advance(us(333));
      }

      assertThat(actual).hasSizeGreaterThan(10).isEqualTo(expected);
    }
  }

  @Test
  void twoChipsAreDrivenAtTheSameTime() {
    try (Simulation simulation = new Simulation()) {
      List<ThreadProcess> processes = new ArrayList<>();
      for (Bus bus : List.of(Bus.SPI4, Bus.I8080)) {
        Lcd lcd = board(bus).simulation(simulation).build();
        processes.add(simulation.thread(bus.id(), () -> firmware(lcd, bus, new ArrayList<>())));
      }

      processes.forEach(process -> process.join(ms(100)));

      // Each takes 2 ms and a frame of 10.5 ms, so one after the other would take 25 ms.
      assertThat(simulation.now()).isBetween(ms(12), ms(13));
    }
  }

  @Test
  void aSecondTransferOnABusyBusIsRefusedAndCloseEndsTheFirst() {
    Lcd lcd = board(Bus.SPI4).build();
    ThreadProcess slow = lcd.simulation().thread("slow", () -> lcd.reset(ms(5)));
    lcd.advance(ms(1));

    assertThatIllegalStateException()
        .isThrownBy(() -> lcd.command(0xAF))
        .withMessageContaining("busy");
    lcd.close();

    assertThat(slow.isDone()).isTrue();
  }

  private static Lcd.Builder board(Bus bus) {
    return Lcd.builder("st7539", bus).panel("16x8");
  }

  private static void firmware(Lcd lcd, Bus bus, List<String> log) {
    lcd.reset(ms(1)).advance(ms(1)).draw(STRIPES).command(0xAF);
    if (bus != Bus.SPI4) {
      assertThat(lcd.command(0x10, 0x00).read(3)).containsExactly(-1, 0xFF, 0x00);
    }
    LcdAssert.assertThat(lcd).hasNoFindings().shows(STRIPES);
    log.add("done at " + lcd.simulation().now());
  }

  private static List<String> edgesOf(Lcd lcd, Pin pin) {
    List<String> edges = new ArrayList<>();
    Signal signal = lcd.pin(pin);
    lcd.simulation().task(() -> edges.add(signal.value() + "@" + lcd.simulation().now()), signal);
    return edges;
  }
}
