package lcdsim.chip.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import lcdsim.chip.Part;
import lcdsim.chip.Rig;
import lcdsim.chip.Waves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolarityTest {
  /** Five groups in two frames. In any field three rows of four have the group's polarity. */
  @ParameterizedTest(name = "table {0}")
  @CsvSource({
    "A, 02, E4, 19, +++++ -----",
    "A, 02, E4, 09, +++++ -----",
    "B, 02, E5, 19, +++-- -+++-",
    "C, 01, E5, 19, ++--+ +--++",
    "D, 02, E5, 09, +++-- ---++",
    "E, 01, E5, 09, ++--+ --++-"
  })
  void st7592(String table, String count, String onOff, String method, String expected) {
    Rig rig = Rig.lit(Part.ST7592, "");
    rig.send(
        "cmd AA 6D; data 04 00; cmd 36; data %s; cmd %s E7; data %s"
            .formatted(count, onOff, method));
    Waves waves =
        Waves.record(rig, false, () -> rig.send("cmd AB; wait 15ms"), "frame", "DCLK", "COM*");

    for (int frame = 0; frame < 2; frame++) {
      long[] slots = waves.slotStarts(frame);
      for (int slot = 0; slot < 20; slot++) {
        double sum = 0;
        for (int row = 0; row < 4; row++) {
          sum += Math.signum(waves.of("COM" + (slot / 4 * 4 + row)).at(slots[slot]) - 3);
        }
        assertThat(sum)
            .as("table %s, frame %d, slot %d", table, frame, slot)
            .isEqualTo(expected.charAt(6 * frame + slot / 4) == '+' ? 2 : -2);
      }
    }
  }

  /** The pin tables: level codes while FR is 1, then while it is 0. */
  @ParameterizedTest
  @CsvSource({
    "ST7586S, 0 2 3 1, 4 2 1 3",
    "ST7539, 0 2 3 1, 4 2 1 3",
    "ST7529, 0 4 5 3, 5 1 0 2",
  })
  void selectedComIdleComOnSegAndOffSegFollowFr(Part part, String high, String low) {
    Waves waves =
        Waves.ofFrames(Rig.lit(part, ""), 2, false, "frame", "FR", "DCLK", "COM?", "SEG*");
    String on = "SEG" + firstOfRow0(part, true);
    String off = "SEG" + firstOfRow0(part, false);
    long[] starts = waves.frameStarts();

    assertThat(waves.of("FR").at(starts[0])).isNotEqualTo(waves.of("FR").at(starts[1]));
    for (long start : Arrays.copyOf(starts, 2)) {
      assertThat(List.of("COM0", "COM1", on, off))
          .map(pad -> Integer.toString((int) waves.of(pad).at(start)))
          .containsExactly((waves.of("FR").at(start) == 1 ? high : low).split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, cmd B5; data 8C",
    "ST7586S, cmd B5; data 06",
    "ST7539, ''",
    "ST7591, cmd 4C 06",
    "ST7591, cmd FD 77 62 71 69 F8 4C 06",
    "ST7592, cmd 36; data 06; cmd E5",
    "ST7592, cmd 36; data 06; cmd E5 E7; data 09",
    "ST7529, cmd CA; data 00 27 1A",
    "ST7529, cmd CA; data 00 27 06"
  })
  void framesThatNobodyWatchedLeaveTheSameWaveform(Part part, String settings) {
    Rig skipped = new Rig(part, "").reset().light(settings).send("wait 333ms");
    Rig traced = new Rig(part, "").reset().light(settings);
    Waves.record(traced, false, () -> traced.send("wait 333ms"), "FR", "COM0");

    Waves expected = Waves.ofFrames(traced, 2, false, "frame", "FR", "COM?", "SEG?");
    Waves actual = Waves.ofFrames(skipped, 2, false, "frame", "FR", "COM?", "SEG?");
    long start = expected.frameStarts()[0];
    assertThat(actual.frameStarts()).isEqualTo(expected.frameStarts());
    for (String name : expected.names()) {
      assertThat(actual.of(name).stepsFrom(start))
          .as(name)
          .isEqualTo(expected.of(name).stepsFrom(start));
    }
  }

  private static int firstOfRow0(Part part, boolean dark) {
    IntBinaryOperator noise = part.noise();
    int x = 0;
    while ((noise.applyAsInt(x, 0) > 0) != dark) {
      x++;
    }
    return x;
  }
}
