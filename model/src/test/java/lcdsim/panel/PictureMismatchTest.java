package lcdsim.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdsim.Picture;
import lcdsim.io.Units;
import lcdsim.session.Input;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureMismatchTest {
  private static final int WIDTH = 192;
  private static final int HEIGHT = 64;
  private static final Picture EXPECTED = noise(WIDTH, HEIGHT);

  private static Picture noise(int width, int height) {
    Random random = new Random(1);
    return Picture.of(width, height, (x, y) -> random.nextBoolean() ? 0 : 255);
  }

  /** Draws the expected picture on an ST7539, after those commands. */
  private static String hint(String before, String after) {
    return hint(
        "chip st7539\npanel 192x64\nreset 1ms\nwait 1ms\ncmd EB 81 99 " + before,
        EXPECTED,
        "cmd AF " + after,
        EXPECTED);
  }

  private static String hint(String head, Picture drawn, String tail, Picture expected) {
    try (Input first = Runs.script(head);
        Input last = Runs.script(head.lines().findFirst().orElseThrow() + "\n" + tail)) {
      Session session = new Session(first.setup());
      List<PixelWrites> writes = PixelWrites.watch(session.chips(), 0);
      first.play(session);
      session.chip().controller().draw(drawn, session.master()::write);
      last.play(session);
      session.finish(1);
      return new PictureMismatch(
              new PictureDifference(expected, Runs.picture(session), 9),
              session.chips(),
              session.panel(),
              writes)
          .finding(0)
          .hint();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E3 | 45 | rolled up by 5 rows: start line is 5 by Set Scroll Line",
        "E3 | 7F | rolled down by 1 row: start line is 63",
        "E3 | A7 | picture inverted: inverse is on by Set Inverse Display",
        "C2 | E3 | mirrored left to right: mirror columns is on by Scan Direction",
        "E3 | C4 | mirrored top to bottom: mirror rows is on",
        "C6 | E3 | turned upside down",
        "E3 | A7 48 | inverted and rolled up by 8 rows"
      })
  void aSettingThatMovesThePictureIsNamed(String before, String after, String words) {
    assertThat(hint(before, after)).contains(words);
  }

  @Test
  void aShiftOnASmallerGlass() {
    Picture small = noise(64, 16);

    assertThat(
            hint(
                "chip st7539\npanel 64x16 offset=4,0\nreset 1ms\nwait 1ms\ncmd EB",
                small,
                "cmd AF",
                small))
        .contains("shifted left by 4 columns", "the panel's offset");
  }

  @Test
  void bitsOfAPageInReverse() {
    Picture reversed = Picture.of(WIDTH, HEIGHT, (x, y) -> EXPECTED.grey(x, y / 8 * 8 + 7 - y % 8));

    assertThat(
            hint(
                "chip st7539\npanel 192x64\nreset 1ms\nwait 1ms\ncmd EB",
                reversed,
                "cmd AF",
                EXPECTED))
        .contains("each eight rows in reverse order");
  }

  @Test
  void twoPixelsForEachThreeSegsGivesThePanelThatFits() {
    Picture expected = noise(60, 16);
    Picture spread =
        Picture.of(90, 16, (x, y) -> x % 3 == 2 ? 255 : expected.grey(x / 3 * 2 + x % 3, y));

    assertThat(
            hint(
                "chip st7586s\npanel 60x16\nreset 10us\nwait 120ms\ncmd 11 D0\ndata 1D\ncmd 2C",
                spread,
                "cmd 29",
                expected))
        .contains("every third SEG is never dark", "--panel \"seg=0..88/skip2 com=0..15\"");
  }

  @Test
  void aStrayWriteIsNamedAndNoLikenessIsClaimed() {
    int wrong =
        IntStream.range(0, 8).map(bit -> EXPECTED.grey(33, 16 + bit) == 0 ? 0 : 1 << bit).sum();

    assertThat(hint("E3", "B2 12 01\ndata " + Units.hexDigits(wrong)))
        .doesNotContain("It is the expected")
        .contains("at 33, 16, is data " + Units.hex(wrong), "number 1 after its command");
  }
}
