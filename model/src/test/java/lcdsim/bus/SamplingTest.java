package lcdsim.bus;

import static lcdsim.bus.EdgeByEdge.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.timing.Margin;
import lcdsim.kernel.Time;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import lcdsim.vcd.Sampling;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A sampled capture is judged only as far as its samples allow. The ST7586S needs 200 and 140 ns.
 */
class SamplingTest {
  @ParameterizedTest
  @CsvSource({"120, ERROR", "140, UNRESOLVED", "160, "})
  void anIntervalWithinOneSampleOfItsLimitIsUnresolved(int highNs, Severity expected) {
    assertThat(severities("tSHW", clock(1000, highNs, 8, 0), 20))
        .isEqualTo(expected == null ? List.of() : List.of(expected));
  }

  @Test
  void anUnresolvedFindingNamesTheRateThatWouldDecide() {
    Setup setup = sampledEvery(50);
    assertThat(Runs.reviewed(clock(1000, 150, 8, 0).playAfterReset(setup).report()).findings())
        .filteredOn(f -> f.rule().equals("tSHW"))
        .singleElement()
        .satisfies(f -> assertThat(f.hint()).contains("100 MHz"));
  }

  @ParameterizedTest
  @CsvSource({"190, ERROR", "200, UNRESOLVED", "210, "})
  void theMeanOfASteadyClockSettlesWhatOnePeriodCannot(int periodNs, Severity expected) {
    assertThat(severities("tSCYC", clock(periodNs, 100, 64, 0), 62))
        .isEqualTo(expected == null ? List.of() : List.of(expected));
  }

  @ParameterizedTest
  @CsvSource({"120, BROKEN", "140, UNRESOLVED", "160, MET"})
  void theMarginHasTheSameVerdict(int highNs, Margin.Status expected) {
    assertThat(clock(1000, highNs, 8, 0).playAfterReset(sampledEvery(20)).report().margins())
        .filteredOn(margin -> margin.bound().limit().symbol().equals("tSHW"))
        .extracting(Margin::status, margin -> margin.marginPs().orElseThrow())
        .containsExactly(tuple(expected, Time.ns(highNs - 140)));
  }

  @Test
  void aSlowerClockAfterAFastRunDoesNotMendItsMean() {
    EdgeByEdge waves = new EdgeByEdge().pulse(START - 1000, Pin.CS, 0, 200_000);
    for (int i = 0; i < 64; i++) {
      waves.pulse(START + i * 190, Pin.SCL, 1, 100);
      waves.pulse(START + 64 * 190 + i * 1000, Pin.SCL, 1, 500);
    }

    assertThat(severities("tSCYC", waves, 62)).containsExactly(Severity.ERROR);
  }

  @Property(tries = 300, seed = "1")
  void neverAFalseAlarmAndNeverASilentMiss(
      @ForAll @IntRange(min = 150, max = 260) int period,
      @ForAll @IntRange(min = 1, max = 60) int sample,
      @ForAll @IntRange(max = 59) int phase) {
    int high = period - 62;
    for (String rule : List.of("tSCYC", "tSHW")) {
      List<Severity> found = severities(rule, clock(period, high, 16, phase), sample);
      if (rule.equals("tSCYC") ? period >= 200 : high >= 140) {
        assertThat(found).doesNotContain(Severity.ERROR);
      } else {
        assertThat(found).isNotEmpty();
      }
    }
  }

  private static EdgeByEdge clock(double period, double high, int pulses, double phase) {
    EdgeByEdge waves = new EdgeByEdge().pulse(START - 1000, Pin.CS, 0, pulses * period + 2000);
    for (int i = 0; i < pulses; i++) {
      waves.pulse(START + phase + i * period, Pin.SCL, 1, high);
    }
    return waves;
  }

  private static Setup sampledEvery(int ns) {
    return EdgeByEdge.setup("st7586s", "spi4")
        .capture(new Sampling(Time.ns(ns), Sampling.Origin.STATED), 0);
  }

  private static List<Severity> severities(String rule, EdgeByEdge waves, int sampleNs) {
    return EdgeByEdge.faults(waves.playAfterReset(sampledEvery(sampleNs))).stream()
        .filter(f -> f.rule().equals(rule))
        .map(Finding::severity)
        .toList();
  }
}
