package lcdsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import lcdsim.input.script.Script;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

  /** The voltages are worked out from each datasheet's equation. */
  @ParameterizedTest
  @CsvSource({
    "st7586s, logo-4-greys, 13.00, 0",
    "st7539, logo, 10.009, 0",
    "st7525, logo, 10.009, 0",
    "st7565r, logo-128x64, 10.195, 0",
    "st7567, logo-128x64, 8.491, 0",
    "st7567s, logo-128x64, 9.340, 0",
    "uc1701, logo-128x64, 8.512, 0",
    "st7591, logo, 6.48, 0",
    "st7592, logo, 13.00, 0",
    "st7529, logo-32-greys, 14.00, 9",
    "cg160160b, logo-32-greys, 13.04, 9"
  })
  void showsItsPictureAndRaisesNothing(String name, String picture, double vop, int tolerance) {
    Session session = play(name);

    assertThat(session.report().findings()).isEmpty();
    assertThat(session.report().advice()).isEmpty();
    assertThat(session.report().display().vop()).isCloseTo(vop, within(0.001));
    PictureDifference difference =
        new PictureDifference(
            Picture.read(EXAMPLES.resolve(picture + ".png")), Runs.picture(session), tolerance);
    assertThat(difference.isEmpty()).as(difference::describe).isTrue();
  }

  @Test
  void theSlaveDrivesTheRightHalf() {
    Session session = play("st7591-master-slave");
    Picture logo = Picture.read(EXAMPLES.resolve("logo.png"));

    assertThat(session.report().findings()).isEmpty();
    assertThat(session.report().advice()).isEmpty();
    assertThat(Runs.picture(session))
        .isEqualTo(
            Picture.of(320, 64, (x, y) -> x < 160 ? logo.grey(x, y) : 255 - logo.grey(x - 160, y)));
  }

  private static Session play(String name) {
    return Runs.play(Script.open(EXAMPLES.resolve(name + ".lcd"), new Options()));
  }
}
