package lcdsim.chip;

import static lcdsim.chip.InstructionSuite.dots;

import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the figures of the ST7586S's and the ST7525's sheets settle, by page. The ST7525's stand in
 * for the ST7539's. LimitsTest has the timing diagrams, and SixteenGreysTest p. 18 of revision 1.6.
 */
class DatasheetFiguresTest {
  private final IntBinaryOperator greys = Part.ST7586S.noise();
  private final IntBinaryOperator pixels = Part.ST7539.noise();

  /** The figure's first two bytes: the codes 111, 100, 01 and 000, 100, 11. */
  @ParameterizedTest
  @ValueSource(strings = {"1.1a", "1.6"})
  void st7586sPages18And19PackThreePixels(String revision) {
    st7586s(revision)
        .draw((x, y) -> 0)
        .send("cmd 2C; data F1 13")
        .shows(dots(0, 0, 3, 1, 0, 2, 2, 0, 1, 4, 0, 2, 5, 0, 3))
        .isQuiet();
  }

  @Test
  void st7586sPage21MirrorsBothWays() {
    st7586s("1.6")
        .send("cmd 36; data C8")
        .draw(greys)
        .shows((x, y) -> greys.applyAsInt(383 - x, 159 - y))
        .isQuiet();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1a", "1.6"})
  void st7586sPage22StartsAtRow20h(String revision) {
    st7586s(revision).send("cmd 37; data 20").shows((x, y) -> greys.applyAsInt(x, (y + 32) % 160));
  }

  @Test
  void st7586sPage23WrapsAPartialAreaThatEndsBeforeItsStart() {
    st7586s("1.1a")
        .send("cmd B4; data A0; cmd 30; data 00 6E 00 3B; cmd 12")
        .shows((x, y) -> y < 60 || y >= 110 ? greys.applyAsInt(x, y) : 0)
        .isQuiet();
  }

  /** The last 16 rows of the scroll area come to its top. */
  @Test
  void st7586sPage23RollsWithinTheScrollArea() {
    st7586s("1.1a")
        .send("cmd 33; data 28 5A 1E; cmd 37; data 72")
        .shows((x, y) -> greys.applyAsInt(x, y < 40 || y >= 130 ? y : y < 56 ? y + 74 : y - 16))
        .isQuiet();
  }

  @Test
  void st7586sPages25And26HaveFlatSlopesUntilTheyAreSet() {
    st7586s("1.1a")
        .send("temp -30")
        .hasTopRail(16.48)
        .send("cmd F4; data 11*8")
        .hasTopRail(16.48 + 54 * 0.005)
        .send("temp 80")
        .hasTopRail(16.48 - 56 * 0.005);
  }

  /** The figure's thresholds are those that revision 1.6 resets to, with its rates of p. 28. */
  @Test
  void st7586sPage27SwitchesFiveDegreesLaterWhenWarming() {
    Rig rig = st7586s("1.6");
    double[][] celsiusAndHertz = {
      {-20, 46}, {-6, 46}, {-5, 55}, {4, 55}, {5, 73}, {14, 73}, {15, 77}, {11, 77}, {10, 73},
      {1, 73}, {0, 55}, {-9, 55}, {-10, 46}
    };
    for (double[] step : celsiusAndHertz) {
      rig.send("temp " + step[0] + "; wait 50ms").runsAt(step[1]);
    }
  }

  @ParameterizedTest
  @CsvSource({"1.1a, i8080", "1.1a, m6800", "1.6, i8080", "1.6, m6800"})
  void st7586sPage37ModifiesColumnAfterColumn(String revision, String bus) {
    Rig.lit(Part.ST7586S, "revision " + revision + "; bus " + bus)
        .draw(dots(3, 7, 3, 7, 7, 2))
        .send("cmd 2A; data 00 01 00 7F; cmd 2B; data 00 07 00 9F")
        .reads("cmd B8; read expect XX C0; data C3; read expect XX 10; data 11; cmd B9")
        .shows(dots(3, 7, 3, 5, 7, 3, 7, 7, 2, 8, 7, 1))
        .isQuiet();
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 38", "0, 1, 3A", "1, 0, 3C", "1, 1, 3E"})
  void st7525Page18HasA0InTheAddressAndNoControlByte(int sa1, int sa0, String address) {
    Rig.lit(Part.ST7539, "bus i2c; strap SA1 " + sa1 + "; strap SA0 " + sa0)
        .draw((x, y) -> 0)
        .send("address " + address + "; cmd B0 10 00; data 40")
        .shows(dots(0, 6, 1))
        .isQuiet();
  }

  @Test
  void st7525Page19ReadsOneByteLate() {
    Rig.lit(Part.ST7539, "").reads("cmd B1 10 05; data 12 34; cmd 05; read expect XX 12 34");
  }

  /** Figures 13, 15, 17 and 19, and their mirrors: the last address leads to the first. */
  @ParameterizedTest
  @CsvSource({"89, 7, 0", "8B, 7, 0", "8D, 0, 7", "8F, 0, 7"})
  void st7525Pages21To24WrapWithoutTheIconPage(String control, int lastPage, int firstPage) {
    for (boolean mx : new boolean[] {false, true}) {
      Rig.lit(Part.ST7539, "")
          .draw((x, y) -> 0)
          .send("cmd " + (mx ? "C2 " : "C0 ") + control + " B" + lastPage + " 1B 0F; data 01 01")
          .shows(dots(mx ? 0 : 191, 8 * lastPage, 1, mx ? 191 : 0, 8 * firstPage, 1));
    }
  }

  /** Figures 28, 29 and 30, with their register values. */
  @ParameterizedTest
  @CsvSource({"84 40, 0, 23, 0", "85 40, 8, 15, 0", "85 48, 8, 15, 8"})
  void st7525Pages25And26ScrollUnderAPartialScreen(String modes, int first, int last, int scroll) {
    Rig.lit(Part.ST7539, "panel 192x64")
        .send("cmd F1 17 F2 08 F3 0F " + modes)
        .shows((x, y) -> y >= first && y <= last ? pixels.applyAsInt(x, y + scroll) : 0);
  }

  private static Rig st7586s(String revision) {
    return Rig.lit(Part.ST7586S, "revision " + revision);
  }
}
