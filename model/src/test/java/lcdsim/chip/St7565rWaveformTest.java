package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import lcdsim.input.capture.Boards;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our VCD against the vendor's drawing of the pads: Figure 6, on p. 30 of the ST7565R's sheet. */
class St7565rWaveformTest {
  /** The names of the levels, by code. */
  private static final List<String> LEVELS = List.of("VSS", "V4", "V3", "V2", "V1", "V0");

  private static final double V0 = 5.0 * (99 + 32) / 162 * 2.1;

  /** At bias 1/7, in the order of {@link #LEVELS}. */
  private static final double[] VOLTS = {0, V0 / 7, V0 * 2 / 7, V0 * 5 / 7, V0 * 6 / 7, V0};

  /** Each row has the line before a frame and its first six, as far as the figure draws them. */
  @ParameterizedTest
  @CsvSource({
    "0, COM0, V4 VSS V1 V1 V1 V1 V1",
    "0, COM1, V4 V1 VSS V1 V1 V1 V1",
    "0, COM2, V4 V1 V1 VSS V1 V1 V1",
    "0, SEG0, V3 V2 V0 V0 V2 V2 V0",
    "0, SEG1, V3 V0 V2 V2 V0 V2 V2",
    "1, COM0, V1 V0 V4 V4 V4 V4 V4",
    "1, COM1, V1 V4 V0 V4 V4 V4 V4",
    "1, COM2, V1 V4 V4 V0 V4 V4 V4",
    "1, SEG0, V2 V3 VSS VSS V3 V3 VSS",
    "1, SEG1, V2 VSS V3 V3 VSS V3 V3"
  })
  void thePadsHaveTheFiguresLevels(int m, String pad, String levels) {
    Waves waves = record(false);

    assertThat(lineStarts(waves, m).mapToObj(time -> LEVELS.get((int) waves.of(pad).at(time))))
        .containsExactly(levels.split(" ", -1));
  }

  /** The figure's "COM0 to SEG0" is the SEG's voltage less the COM's. */
  @ParameterizedTest
  @CsvSource({
    "0, SEG0, V4 V2 V4 V4 -V4 -V4 V4",
    "0, SEG1, V4 V0 -V4 -V4 V4 -V4 -V4",
    "1, SEG0, -V4 -V2 -V4 -V4 V4 V4 -V4",
    "1, SEG1, -V4 -V0 V4 V4 -V4 V4 V4"
  })
  void thePixelsOfCom0HaveTheFiguresVoltages(int m, String seg, String levels) {
    Waves waves = record(true);
    double[] drawn =
        List.of(levels.split(" ", -1)).stream()
            .mapToDouble(
                name ->
                    (name.startsWith("-") ? -1 : 1) * VOLTS[LEVELS.indexOf(name.replace("-", ""))])
            .toArray();

    assertThat(
            lineStarts(waves, m)
                .mapToDouble(time -> waves.of(seg).at(time) - waves.of("COM0").at(time))
                .toArray())
        .containsExactly(drawn, within(1e-6));
  }

  private static Waves record(boolean volts) {
    String script = Boards.example("st7565r-figure6").replaceAll("(?m)(#|^chip |^panel ).*", "");
    Rig rig = new Rig(Part.ST7565R, "").send(script);
    return Waves.ofFrames(rig, 3, volts, "frame", "FR", "DCLK", "COM?", "SEG?");
  }

  /** The figure's M is the inverse of FR. */
  private static LongStream lineStarts(Waves waves, int m) {
    int frame = waves.of("FR").at(waves.frameStarts()[1]) == 1 - m ? 1 : 2;
    long[] before = waves.slotStarts(frame - 1);
    assertThat(before).hasSize(65);
    assertThat(waves.polarities().get(frame)).isEqualTo((m == 0 ? "+" : "-").repeat(65));
    return LongStream.concat(
        LongStream.of(before[64]), LongStream.of(waves.slotStarts(frame)).limit(6));
  }
}
