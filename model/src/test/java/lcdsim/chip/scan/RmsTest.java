package lcdsim.chip.scan;

import static lcdsim.chip.Part.ST7529;
import static lcdsim.chip.Part.ST7539;
import static lcdsim.chip.Part.ST7586S;
import static lcdsim.chip.Part.ST7591;
import static lcdsim.chip.Part.ST7592;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import lcdsim.chip.Part;
import lcdsim.chip.Rig;
import lcdsim.chip.Wave;
import lcdsim.chip.Waves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Integrates COM - SEG from the written VCD, and holds every pixel to the closed formulas. */
class RmsTest {
  /** One step of the ST7529's 31 moves a pixel by more than a millivolt. */
  private static final double VOLTS = 2e-5;

  private static final double ST7539_V0 = 7.2 + 0x49 * 0.01836;
  private static final String ST7591_DUMMY = "cmd FD 71 69 F8;";
  private static final String ST7591_IN_A_ROW = "cmd FD 77 62 F8;";
  private static final IntUnaryOperator IN_ORDER = IntUnaryOperator.identity();

  /** Mean squares: of a scanned pixel by its share of on time, and of a pixel never selected. */
  private record Law(DoubleUnaryOperator scanned, double unscanned) {}

  /** Runs for {@code frames}, which is a whole period of polarities and greys. */
  private record Case(
      Part part,
      String board,
      String settings,
      int frames,
      int lines,
      Law law,
      IntUnaryOperator comOfRow) {
    Case(Part part, String settings, int frames, int lines, Law law) {
      this(part, "", settings, frames, lines, law, IN_ORDER);
    }

    @Override
    public String toString() {
      return part + " " + board + " " + settings;
    }
  }

  private static Law oneLine(double v0, int bias, int slots) {
    double idle = Math.pow(v0 / bias, 2);
    double off = Math.pow(v0 - 2 * v0 / bias, 2);
    return new Law(on -> (on * v0 * v0 + (1 - on) * off + (slots - 1) * idle) / slots, idle);
  }

  private static Law severalLines(double v3, double v1, int groups, int slots) {
    double idle = 4 * groups * v1 * v1;
    return new Law(on -> (4 * v3 * v3 + idle + (2 * on - 1) * 4 * v3 * v1) / slots, idle / slots);
  }

  private static Law st7591(int groups, int slots) {
    return severalLines(7.76, 7.76 / 6, groups, slots);
  }

  private static Law st7592(int groups, int slots) {
    return severalLines(8, 1.6, groups, slots);
  }

  static Stream<Case> everyBus() {
    return Stream.of(
            new Case(ST7586S, "", 2, 160, oneLine(16.48, 10, 160)),
            new Case(ST7539, "", 2, 65, oneLine(ST7539_V0, 9, 65)),
            new Case(ST7591, "", 2, 132, st7591(44, 176)),
            new Case(ST7592, "", 2, 132, st7592(33, 136)),
            new Case(ST7529, "", 4, 160, oneLine(13.88, 14, 161)))
        .flatMap(
            c ->
                c.part.buses().stream()
                    .map(
                        b -> new Case(c.part, "bus " + b, "", c.frames, c.lines, c.law, IN_ORDER)));
  }

  static Stream<Case> everyMode() {
    return Stream.of(
        // N-line inversion that restarts, then one that runs free.
        new Case(ST7586S, "cmd B5; data 0C", 2, 160, oneLine(16.48, 10, 160)),
        new Case(ST7586S, "cmd B0; data 95; cmd B5; data 83", 4, 150, oneLine(16.48, 10, 150)),
        new Case(ST7529, "cmd CA; data 00 27 0A", 4, 160, oneLine(13.88, 14, 161)),
        new Case(ST7529, "cmd CA; data 00 26 13", 4, 156, oneLine(13.88, 14, 157)),
        new Case(ST7592, "cmd 36; data 08; cmd E5 E7; data 09", 2, 132, st7592(33, 136)),
        new Case(ST7592, "cmd 36; data 01; cmd E5", 4, 132, st7592(33, 136)),
        new Case(ST7591, "cmd 4C 1F", 4, 132, st7591(44, 176)),
        new Case(ST7591, ST7591_IN_A_ROW + ST7591_DUMMY + "cmd 4C 07", 4, 132, st7591(44, 180)),
        new Case(ST7591, ST7591_DUMMY, 2, 132, st7591(44, 180)),
        new Case(ST7591, ST7591_IN_A_ROW, 2, 132, st7591(44, 176)),
        // A last group of one row, then of two.
        new Case(ST7591, "cmd DC 40", 2, 64, st7591(22, 88)),
        new Case(ST7591, ST7591_IN_A_ROW + "cmd DC 80", 2, 128, st7591(43, 172)),
        // Idle slots fill the frame up to 64 lines.
        new Case(ST7592, "cmd 6D; data 04 00", 2, 20, st7592(5, 68)),
        new Case(ST7591, "strap ITR 1", "", 2, 132, st7591(44, 176), ScanTableTest::st7591),
        new Case(ST7592, "", "cmd C4; data 02", 2, 132, st7592(33, 136), ScanTableTest::st7592));
  }

  @ParameterizedTest
  @MethodSource({"everyBus", "everyMode"})
  void everyPixelHasTheAnalyticRmsAndNoDc(Case c) {
    Rig rig = new Rig(c.part, c.board).reset().light(c.settings).isQuiet();
    Waves waves = Waves.ofFrames(rig, c.frames, true, "frame", "COM*", "SEG*");
    long from = waves.frameStarts()[0];
    long to = waves.frameStarts()[c.frames];
    Wave[] segs = new Wave[c.part.segs];
    Arrays.setAll(segs, x -> waves.of("SEG" + x));
    double[] segSquares = Stream.of(segs).mapToDouble(s -> s.meanProduct(s, from, to)).toArray();
    double[] segMeans = Stream.of(segs).mapToDouble(s -> s.mean(from, to)).toArray();
    IntBinaryOperator noise = c.part.noise();

    for (int y = 0; y < c.part.coms; y++) {
      Wave com = waves.of(c.part == ST7539 && y == 64 ? "COMS" : "COM" + c.comOfRow.applyAsInt(y));
      double comSquare = com.meanProduct(com, from, to);
      double comMean = com.mean(from, to);
      for (int x = 0; x < segs.length; x++) {
        double rms = Math.sqrt(comSquare - 2 * com.meanProduct(segs[x], from, to) + segSquares[x]);
        double on = c.part.onShare(noise.applyAsInt(x, y));
        double wanted = Math.sqrt(y < c.lines ? c.law.scanned.applyAsDouble(on) : c.law.unscanned);
        double dc = comMean - segMeans[x];
        if (!(Math.abs(rms - wanted) < VOLTS && Math.abs(dc) < VOLTS)) {
          fail("pixel %d,%d has %f V RMS for %f V, and %f V DC", x, y, rms, wanted, dc);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, XV0 VSS VM VG V0",
    "ST7539, XV0 VSS VM VG V0",
    "ST7591, MV3 MV1 VC V1 V3",
    "ST7592, MV3 MV2 MV1 VC V1 V2 V3",
    "ST7529, VSS V4 V3 V2 V1 V0"
  })
  void levelCodesGiveTheSameWaveformThroughTheRails(Part part, String railsByCode) {
    List<String> rails = List.of(railsByCode.split(" "));
    Waves volts = Waves.ofFrames(Rig.lit(part, ""), 2, true, "COM*", "SEG?", "SEG1?9");
    Waves codes = Waves.ofFrames(Rig.lit(part, ""), 2, false, "COM*", "SEG?", "SEG1?9", "*V*");
    double[] railVolts = rails.stream().mapToDouble(rail -> codes.of(rail).values()[0]).toArray();

    assertThat(railVolts).isSorted();
    for (String pad : volts.names()) {
      assertThat(codes.of(pad).times()).as(pad).isEqualTo(volts.of(pad).times());
      assertThat(Arrays.stream(codes.of(pad).values()).map(code -> railVolts[(int) code]).toArray())
          .as(pad)
          .containsExactly(volts.of(pad).values(), within(1e-9));
    }
  }
}
