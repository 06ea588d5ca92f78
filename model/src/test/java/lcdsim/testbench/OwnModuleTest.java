package lcdsim.testbench;

import static lcdsim.kernel.Time.ns;
import static lcdsim.kernel.Time.us;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.kernel.Clock;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import org.junit.jupiter.api.Test;

/** The module that docs/guides/library.md shows. */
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

  private static final class Divider extends SimModule {
    Divider(Simulation simulation, Signal in, Signal out) {
      super(simulation);
      onRisingEdge(in, () -> out.write(~out.value()));
    }
  }
}
