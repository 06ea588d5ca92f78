package lcdsim.chip.scan;

import static lcdsim.chip.Part.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import lcdsim.chip.Part;
import lcdsim.chip.Rig;
import lcdsim.chip.Wave;
import lcdsim.chip.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The datasheets' rate tables, measured on the waveform. Each list is in the order of the codes.
 */
class FrameRateTest {
  private static final double[] ST7586S_HZ = {
    38.5, 38.5, 38.5, 40, 41.5, 46, 46, 49, 51, 53, 55, 55, 69, 73, 76.5, 76.5, 77, 77, 77, 80, 83,
    92, 92, 98, 102, 106, 110, 110, 138, 146, 153, 153
  };

  @ParameterizedTest
  @CsvSource({
    "132, 151 121 101  86  75 67 60 50 43 40 38 34 30 29 25 24",
    "128, 154 123 103  88  77 69 62 51 44 41 39 34 31 29 26 25",
    "112, 174 139 116 100  87 77 70 58 50 46 44 39 35 33 29 28",
    " 96, 206 165 137 118 103 91 82 69 59 55 51 46 41 39 34 33"
  })
  void st7591(int lines, String column) {
    Rig rig = Rig.lit(Part.ST7591, "").send("cmd FD 71 69 F8 DC " + hex(lines % 132));
    double[] hertz = sixteen(column);
    for (int code = 0; code < 16; code++) {
      rig.send("cmd 30 " + hex(0x11 * code) + " 31 " + hex(0x11 * code)).runsAt(hertz[code], 1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "132, 160 133 114 100  89  80  67  57  53  50 44 40 38 33 32 29",
    "120, 175 146 125 110  98  88  73  63  58  55 48 44 42 36 35 31",
    "104, 201 168 144 126 112 101  84  72  67  63 56 50 48 42 40 36",
    " 92, 226 189 161 142 126 114  95  81  75  71 63 56 54 47 45 41",
    " 80, 258 215 185 162 144 130 108  93  86  81 71 64 62 54 51 46",
    " 64, 319 266 228 200 178 160 134 115 106 100 88 79 76 66 63 57"
  })
  void st7592(int lines, String column) {
    Rig rig = Rig.lit(Part.ST7592, "").send("cmd 6D; data " + hex(lines / 4 - 1) + " 00");
    double[] hertz = sixteen(column);
    for (int code = 0; code < 16; code++) {
      rig.send("cmd 5F; data " + hex(0x11 * code) + "*2").runsAt(hertz[code], 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"38, F0", "39, F1"})
  void st7586s(String mode, String instruction) {
    Rig rig = Rig.lit(Part.ST7586S, "").send("cmd " + mode);
    for (int code = 0; code < 32; code++) {
      rig.send("cmd " + instruction + "; data " + hex(code) + "*4").runsAt(ST7586S_HZ[code]);
    }
  }

  @ParameterizedTest
  @CsvSource({"A0, 76", "A1, 95", "A2, 132", "A3, 168"})
  void st7539(String command, double hertz) {
    Rig.lit(Part.ST7539, "").send("cmd " + command).runsAt(hertz);
  }

  @Test
  void st7529() {
    double[] lineKilohertz = {12.7, 17.3, 14.3, 21.9, 13.2, 19.3, 15.7, 25.4};
    Rig rig = Rig.lit(Part.ST7529, "").send("cmd 31");
    for (int code = 0; code < 8; code++) {
      rig.send("cmd 32; data " + hex(code) + " 01 00").runsAt(1000 * lineKilohertz[code] / 161);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ST7591, '', 8",
    "ST7591, cmd 30 11 31 11, 5",
    "ST7592, '', 10",
    "ST7592, cmd 5F; data 22 22, 7"
  })
  void theClocksDivideDownToDclk(Part part, String settings, int divider) {
    Rig rig = Rig.lit(part, "").send("cmd AA;" + settings);
    Waves waves =
        Waves.record(
            rig, false, () -> rig.send("cmd AB; wait 15ms"), "frame", "fOSC", "fCL", "DCLK");
    long[] slots = waves.slotStarts(0);

    assertThat(hertz(waves.of("fOSC"), slots)).isCloseTo(1630e3, withinPercentage(1e-4));
    assertThat(hertz(waves.of("fCL"), slots)).isCloseTo(1630e3 / divider, withinPercentage(1e-4));
    assertThat(hertz(waves.of("DCLK"), slots))
        .isCloseTo(1630e3 / divider / 15, withinPercentage(1e-4));
    assertThat(waves.of("fCL").rises()).contains(slots);
  }

  private static double hertz(Wave clock, long[] slots) {
    long from = slots[0];
    long to = slots[slots.length - 1];
    long rises = Arrays.stream(clock.rises()).filter(time -> time >= from && time < to).count();
    return 1e12 * (double) rises / (double) (to - from);
  }

  private static double[] sixteen(String column) {
    double[] values = Arrays.stream(column.split(" +")).mapToDouble(Double::parseDouble).toArray();
    assertThat(values).hasSize(16);
    return values;
  }
}
