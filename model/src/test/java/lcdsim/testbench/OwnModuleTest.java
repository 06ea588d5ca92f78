package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.kernel.Clock;
import lcdsim.kernel.NamedModule;
import lcdsim.kernel.Port;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.ThreadProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Modules of a user's own. The board is the one in docs/library.md. */
class OwnModuleTest {
  @Test
  void aDividerTogglesAChipPinAtEachRisingEdgeAndAtNoOther() {
    Lcd lcd = Lcd.create("st7539", Bus.SPI4);
    Simulation simulation = lcd.simulation();
    Signal fast = simulation.signal(1);
    Clock clock = new Clock(simulation);
    clock.drive(fast);
    new Divider(simulation, fast, lcd.pin(Pin.SCL));
    long start = simulation.now();
    List<Long> toggles = new ArrayList<>();
    simulation.task(() -> toggles.add(simulation.now() - start), lcd.pin(Pin.SCL));

    clock.start(1_000_000);
    lcd.advance(ns(3750));

    assertThat(toggles).containsExactly(us(1), us(2), us(3));
  }

  @Test
  void theFirmwareTurnsTheDisplayOffAsTheTenthFrameBegins(@TempDir Path folder) {
    Path file = folder.resolve("board.vcd");
    try (Lcd lcd = Lcd.create("st7539", Bus.SPI4).trace(file)) {
      new Board(lcd).firmware.join(ms(500));

      // 2 ms of reset and nine whole frames at 95 Hz.
      assertThat(lcd.simulation().now()).isCloseTo(ms(2 + 9 * 1000.0 / 95), within(us(20)));
      assertThat(lcd.session().chip().isDriving()).isFalse();
    }
    assertThat(TracedChange.allOf(file, "board.counter.count"))
        .hasSizeGreaterThan(10)
        .isEqualTo(TracedChange.allOf(file, "board.frames"));
  }

  private static final class FrameCounter extends NamedModule {
    final Port fr = input("fr", 1);
    final Port count = output("count", 8);

    FrameCounter(NamedModule parent, String name) {
      super(parent, name);
      task(() -> count.write(count.value() + 1), fr);
    }
  }

  private static final class Board extends NamedModule {
    final ThreadProcess firmware;

    Board(Lcd lcd) {
      super(lcd.simulation(), "board");
      Signal frames = signal("frames", 8);
      FrameCounter counter = new FrameCounter(this, "counter");
      counter.fr.bind(lcd.fr());
      counter.count.bind(frames);
      firmware =
          thread(
              "firmware",
              () -> {
                lcd.reset(ms(1)).advance(ms(1)).command(0xA5, 0xAF);
                waitUntil(() -> frames.value() == 10, frames);
                lcd.command(0xAE);
              });
    }
  }

  private static final class Divider extends SimModule {
    Divider(Simulation simulation, Signal in, Signal out) {
      super(simulation);
      onRisingEdge(in, () -> out.write(~out.value()));
    }
  }
}
