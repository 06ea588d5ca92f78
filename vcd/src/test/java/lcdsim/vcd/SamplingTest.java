package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import lcdsim.vcd.Sampling.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
  private static final String DECLARATIONS =
      " $timescale 1ns $end $var wire 1 ! a $end $enddefinitions $end\n";

  @ParameterizedTest
  @CsvSource({
    "24000000, 9, 41667", "24000000, 15, 41667", "16000000, 9, 62500", "12000000, 9, 83334",
    "48000000, 9, 20834", "500000000, 9, 2000", "1000000, 9, 1000000", "6250000, 9, 160000",
    "1000000000, 9, 1000", "3000000, 8, 333334"
  })
  void infersThePeriodFromRoundedTimes(long hertz, int decimals, long periodPs) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      StringBuilder csv = new StringBuilder("Time [s],A\n");
      long sample = -random.nextInt(1000);
      for (int row = 0; row < 200; row++) {
        sample += 1 + seed + random.nextInt(row % 16 == 15 ? 1_000_000 : 30);
        BigDecimal time =
            BigDecimal.valueOf(sample)
                .divide(BigDecimal.valueOf(hertz), decimals, RoundingMode.HALF_UP);
        csv.append(time.toPlainString() + "," + row % 2 + "\n");
      }
      assertThat(open(csv.toString()).sampling())
          .as("seed " + seed)
          .isEqualTo(new Sampling(periodPs, Origin.INFERRED));
    }
  }

  @Test
  void tooFewChangesLeaveTheTimeUnit() {
    assertThat(open("Time [s],A\n0.000000,0\n0.500000,1\n1.000000,0\n").sampling())
        .isEqualTo(new Sampling(1_000_000, Origin.INFERRED));
  }

  @ParameterizedTest
  @CsvSource({
    "$version Icarus Verilog $end, 0, 0, EXACT",
    "$version ChronoVu LA-8 $end, 0, 50000, INFERRED",
    "$comment sigrok reads this $end $version Icarus Verilog $end, 0, 0, EXACT",
    "$comment A simulation to compare with the Saleae capture $end, 0, 0, EXACT",
    "$comment Exported from Saleae Logic $end, 0, 50000, INFERRED",
    "$comment Acquisition with 1/8 channels at 24 MHz $end, 0, 41667, STATED",
    "$comment Acquisition with 1/8 channels at 24 MHz $end, 7, 7, OPTION"
  })
  void aVcdsGridCountsOnlyIfAnAnalyserWroteIt(String origin, long given, long period, Origin from) {
    StringBuilder vcd = new StringBuilder(origin + DECLARATIONS);
    for (int n = 0; n < 40; n++) {
      vcd.append("#" + 50 * n * n + " " + n % 2 + "!\n");
    }
    Waveform waveform = open(vcd.toString().getBytes(UTF_8), given);
    assertThat(waveform.sampling()).isEqualTo(new Sampling(period, from));
    assertThat(changes(waveform)).hasSize(40).startsWith("0 a=0", "50000 a=1");
  }

  @Test
  void vivadosSampleNumbersTakeTheResolution() {
    String ila =
        "$version Vivado v2020.1 $end $var reg 1 ? _TRIGGER $end" + DECLARATIONS + "#3 1!\n";
    assertThat(open(ila).warnings()).singleElement().asString().contains("--resolution");
    assertThat(changes(open(ila.getBytes(UTF_8), 10_000))).containsExactly("30000 a=1");
  }
}
