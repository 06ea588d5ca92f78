package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemperatureTest {
  /** A different slope in each range of 8 degrees from -40, in steps of 5 mV a degree. */
  private static final int[] SLOPES = {1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14};

  /** The V(T) tables are the integral of the slopes from 24 degrees. */
  private static double offsetAt(int celsius) {
    double volts = 0;
    for (int t = Math.min(celsius, 24); t < Math.max(celsius, 24); t++) {
      volts += 0.005 * SLOPES[(t + 40) / 8];
    }
    return celsius < 24 ? volts : -volts;
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, 16.48, cmd F4; data 01 23 45 67 89 AB CD EF",
    "ST7591, 7.76, cmd F9 69 30 01 31 23 32 45 33 67 34 89 35 AB 36 CD 37 EF F8",
    "ST7592, 10, cmd 81; data C8 00; cmd 69 4E; data 01 23 45 67 89 AB CD EF"
  })
  void theVoltageFollowsEveryRange(Part part, double at24, String settings) {
    Rig rig = Rig.lit(part, "").send(settings);
    for (int celsius = -35; celsius < 88; celsius += 8) {
      rig.send("temp " + celsius).hasTopRail(at24 + offsetAt(celsius));
    }
    for (int celsius = 81; celsius > -40; celsius -= 8) {
      rig.send("temp " + celsius).hasTopRail(at24 + offsetAt(celsius));
    }
  }

  /** Thresholds of -10, 0 and 10 degrees, and a hysteresis of 5. */
  @ParameterizedTest
  @CsvSource({
    "ST7586S, 40 51 69 80, cmd F0; data 03 08 0C 13; cmd F2; data 1E 28 32",
    "ST7591, 151 121 101 86, cmd FD 71 69 F8 30 10 31 32 F9 69 A0 1E A1 28 A2 32 CC 05 F8",
    "ST7592, 160 133 114 100, cmd 69 5F; data 10 32; cmd EC; data 1E 28 32; cmd ED; data 04 05"
  })
  void theRateChangesLaterGoingUpThanGoingDown(Part part, String rates, String settings) {
    double[][] celsiusAndRange = {
      {-20, 0}, {-5.5, 0}, {-5, 1}, {4.5, 1}, {5, 2}, {14.5, 2}, {15, 3},
      {10.5, 3}, {10, 2}, {0.5, 2}, {0, 1}, {-9.5, 1}, {-10, 0}, {60, 3}
    };
    Rig rig = Rig.lit(part, "").send(settings);
    for (double[] step : celsiusAndRange) {
      rig.send("temp " + step[0])
          .runsAt(Double.parseDouble(rates.split(" ", -1)[(int) step[1]]), 1);
    }
    rig.isQuiet();
  }

  @Test
  void aChangeInMidRunShowsOnThePads() {
    Rig rig = Rig.lit(Part.ST7586S, "temp 24").send("cmd F4; data 11*8");
    Waves waves =
        Waves.record(
            rig, true, () -> rig.send("wait 30ms; temp 4; wait 30ms"), "COM0", "V0", "temp");

    assertThat(waves.of("V0").values()).containsExactly(new double[] {16.48, 16.58}, within(1e-6));
    assertThat(waves.of("V0").times()).isEqualTo(waves.of("temp").times());
    assertThat(waves.of("COM0").values())
        .contains(new double[] {16.48, 16.58, 1.648, 1.658}, within(1e-6));
  }

  @Test
  void coldCanPushTheVoltageOutOfRange() {
    Rig.lit(Part.ST7586S, "")
        .send("cmd F4; data FF*8")
        .isQuiet()
        .send("temp 0; wait 30ms; temp 25")
        .raises("voltage-range");
  }
}
