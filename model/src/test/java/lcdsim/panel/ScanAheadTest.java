package lcdsim.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lcdsim.input.script.Script;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanAheadTest {
  @ParameterizedTest
  @ValueSource(strings = {"st7586s", "st7539", "st7591", "st7591-master-slave", "st7592", "st7529"})
  void equalsRunningOnInTheExample(String name) {
    assertEqualsRunningOn(
        Runs.play(Script.open(Checkout.ROOT.resolve("examples/" + name + ".lcd"), new Options())));
  }

  @Test
  void equalsRunningOnWithAnExternalClock() {
    assertEqualsRunningOn(
        Runs.play(
            "chip st7539\nstrap CLS 0\nextclock 50kHz\nreset 1ms\nwait 1ms\ndata 5A C3\ncmd AF"));
  }

  private static void assertEqualsRunningOn(Session session) {
    long before = session.simulation().now();
    Measurement ahead = ScanAhead.measure(session.chips());
    assertThat(session.simulation().now()).isEqualTo(before);

    Measurement real = session.measureWithDc();
    Panel panel = session.panel();
    assertThat(ahead.onRms()).isPositive().isEqualTo(real.onRms());
    assertThat(ahead.worstDc(panel)).isCloseTo(real.worstDc(panel), within(1e-6));
    assertThat(ahead.picture(panel)).isEqualTo(real.picture(panel));
  }
}
