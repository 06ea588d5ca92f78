package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import lcdsim.Picture;
import lcdsim.io.InputException;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PanelTest {
  private record Wiring(
      String panel, int width, int height, IntUnaryOperator seg, IntUnaryOperator com) {
    @Override
    public String toString() {
      return panel;
    }
  }

  static Stream<Wiring> wirings() {
    return Stream.of(
        new Wiring("128x64", 128, 64, x -> x, y -> y),
        new Wiring("128x64 offset=127,96", 128, 64, x -> 127 + x, y -> 96 + y),
        new Wiring("offset=55,60", 200, 100, x -> 55 + x, y -> 60 + y),
        new Wiring("128x64 offset=4,2 mirror=x", 128, 64, x -> 131 - x, y -> 2 + y),
        new Wiring("128x64 mirror=y", 128, 64, x -> x, y -> 63 - y),
        new Wiring("mirror=xy", 255, 160, x -> 254 - x, y -> 159 - y),
        new Wiring("seg=0..239/skip1", 160, 160, x -> x / 2 * 3 + x % 2 * 2, y -> y),
        new Wiring("seg=238..0/skip2", 160, 160, x -> 238 - x / 2 * 3 - x % 2, y -> y),
        new Wiring("seg=7 com=0..31,159..128", 1, 64, x -> 7, y -> y < 32 ? y : 191 - y),
        new Wiring("CG160160B", 160, 160, x -> 48 + x, y -> y < 80 ? 79 - y : y));
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void thePictureIsThatOfTheWiredPads(Wiring wiring) {
    IntBinaryOperator noise = Part.ST7529.noise();
    Rig rig = Rig.lit(Part.ST7529, "bus i8080-16; panel " + wiring.panel);
    Picture picture = Runs.picture(rig.session());

    assertThat(new int[] {picture.width(), picture.height()})
        .containsExactly(wiring.width, wiring.height);
    rig.shows((x, y) -> noise.applyAsInt(wiring.seg.applyAsInt(x), wiring.com.applyAsInt(y)));
  }

  @Test
  void aFileHoldsADescription(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("glass.txt"), "# Our glass\n96x32\noffset = 8, 16 # pads\n");
    IntBinaryOperator noise = Part.ST7539.noise();

    Rig.lit(Part.ST7539, "panel " + file).shows((x, y) -> noise.applyAsInt(x + 8, y + 16));
  }

  @Test
  void aFaultInAFileNamesTheFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("glass.txt"), "96x32\nmirror=z\n");

    assertThatThrownBy(() -> new Rig(Part.ST7539, "panel " + file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("glass.txt", "mirror=z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      256x160           | the last is SEG254
      8x8 offset=0,153  | the last is COM159
      0x8               | no SEG pads
      8x8 seg=0..8      | lists 9 SEG pads
      seg=0-8           | not a run of pads
      8x8 turn=90       | does not describe a panel
      cg128             | cg160160b
      """)
  void aBadDescriptionIsRefused(String panel, String cause) {
    assertThatThrownBy(() -> new Rig(Part.ST7529, "panel " + panel))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.lcd:3", cause);
  }
}
