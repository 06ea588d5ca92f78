package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import lcdsim.Picture;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 16 greys of the ST7586S's revision 1.6, as on p. 18 of its sheet. */
class SixteenGreysTest {
  private static final double V0 = 16.48;

  @TempDir Path folder;

  @Test
  void eachGreyHasItsRmsAndNoDcInTheWaveform() {
    Waves waves = Waves.ofFrames(ramp().isQuiet(), 2, true, "frame", "COM0", "SEG?", "SEG1?");
    long from = waves.frameStarts()[0];
    long to = waves.frameStarts()[2];
    Wave com = waves.of("COM0");

    for (int grey = 0; grey < 16; grey++) {
      Wave seg = waves.of("SEG" + grey);
      double square =
          com.meanProduct(com, from, to)
              - 2 * com.meanProduct(seg, from, to)
              + seg.meanProduct(seg, from, to);
      // At bias 1/10 a selected pixel has V0 while on and 0.8 V0 while off, and 0.1 V0 otherwise.
      double on = grey / 15.0;
      double wanted = V0 * Math.sqrt((on + (1 - on) * 0.64 + 159 * 0.01) / 160);
      assertThat(Math.sqrt(square)).as("grey " + grey).isCloseTo(wanted, within(2e-5));
      assertThat(com.mean(from, to) - seg.mean(from, to)).isCloseTo(0, within(2e-5));
    }
  }

  @Test
  void theHighNibbleComesFirstAndFIsDarkest() {
    assertShows(ramp().runsAt(77), SixteenGreysTest::darkness);
  }

  @Test
  void inverseAndMonochromeActOnAllFourBits() {
    assertShows(ramp().send("cmd 21"), (x, y) -> 15 - darkness(x, y));
    assertShows(ramp().send("cmd 39"), (x, y) -> darkness(x, y) < 8 ? 0 : 15);
  }

  @Test
  void readsFollowThePacking() {
    ramp()
        .reads("cmd 2E; read expect 01 23 45 67 89")
        .reads("cmd 3A; data 02; cmd 2E; read expect 00 09 4A")
        .reads("cmd 2C; data 53; cmd 3A; data 03; cmd 2E; read expect 5A F3")
        .isQuiet();
  }

  @Test
  void readModifyWriteGoesOnAcrossAColumn() {
    ramp()
        .reads("cmd B8; read expect XX 01; data FE; read expect XX 23; data DC")
        .reads("read expect XX 45; data BA; cmd B9 2E; read expect FE DC BA 67")
        .isQuiet();
  }

  @Test
  void imageSendsEveryGrey() throws IOException {
    Picture ramp = picture(SixteenGreysTest::darkness);
    StringBuilder pgm = new StringBuilder("P2 384 160 255\n");
    for (int pixel = 0; pixel < 384 * 160; pixel++) {
      pgm.append(ramp.grey(pixel % 384, pixel / 384)).append('\n');
    }
    Path file = Files.writeString(folder.resolve("ramp.pgm"), pgm);

    assertShows(lit().send("cmd 2C; image " + file).isQuiet(), SixteenGreysTest::darkness);
  }

  @Test
  void zephyrsTraceGivesItsPicture() throws IOException {
    String name = "drivers/more/zephyr_st7586s_384x160_grey16";
    Session session =
        Runs.play("revision 1.6\n" + Files.readString(Checkout.shared(name + ".lcd")));

    assertSame(Picture.read(Checkout.shared(name + ".pgm")), Runs.picture(session));
    assertThat(Runs.rules(session)).isEmpty();
  }

  private static int darkness(int x, int y) {
    return (x + y) % 16;
  }

  private static Rig lit() {
    return Rig.lit(Part.ST7586S, "revision 1.6").send("cmd 3A; data 03");
  }

  private static Rig ramp() {
    StringBuilder script = new StringBuilder("cmd 2C;");
    for (int row = 0; row < 160; row++) {
      int y = row;
      script.append(Part.data(192, i -> darkness(2 * i, y) << 4 | darkness(2 * i + 1, y)));
    }
    return lit().send(script.toString());
  }

  private static Picture picture(IntBinaryOperator darkness) {
    return Picture.of(384, 160, (x, y) -> 255 - 17 * darkness.applyAsInt(x, y));
  }

  private static void assertShows(Rig rig, IntBinaryOperator darkness) {
    assertSame(picture(darkness), Runs.picture(rig.session()));
  }

  private static void assertSame(Picture meant, Picture shown) {
    PictureDifference difference = new PictureDifference(meant, shown, 0);
    assertThat(difference.isEmpty()).as(difference::describe).isTrue();
  }
}
