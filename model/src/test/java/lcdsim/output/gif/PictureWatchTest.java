package lcdsim.output.gif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.Picture;
import lcdsim.input.script.Script;
import lcdsim.panel.PixelVoltageMeter;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureWatchTest {
  @ParameterizedTest
  @CsvSource({
    "st7586s, cmd 2C; data 1C*3000; wait 300ms; cmd 21; wait 300ms; cmd 28; wait 300ms; cmd 29",
    "st7539, cmd B1 10 00; wait 300ms; data 55*90; wait 300ms; cmd A7; wait 300ms; reset 1ms",
    "st7591, cmd A7; wait 300ms; cmd 7C 03 10 00; wait 300ms; data F0*99",
    "st7592, cmd A7; wait 300ms; cmd 1D; wait 300ms; data 0F*500",
    "st7529, cmd A7; wait 300ms; cmd 5C; wait 300ms; data 00*900"
  })
  void restsOnAStillPictureAndMissesNoChange(String chip, String more) throws IOException {
    Path examples = Checkout.ROOT.resolve("examples");
    String text =
        Files.readString(examples.resolve(chip + ".lcd"))
                .replace("image ", "image " + examples + "/")
            + ("wait 300ms; " + more + "; wait 1s").replace("; ", "\n");
    List<Picture> watched = new ArrayList<>();
    List<Picture> all = new ArrayList<>();
    try (Script script = Runs.script(text)) {
      Session session = new Session(script.setup());
      try (PictureWatch unused = new PictureWatch(session, watched::add);
          PixelVoltageMeter alwaysOn =
              new PixelVoltageMeter(
                  session.chips(),
                  session.chip().currentPlan().greyPeriod(),
                  0,
                  seen -> all.add(seen.picture(session.panel())))) {
        session.play(script);
      }
    }

    assertThat(settled(watched)).hasSizeGreaterThan(2).isEqualTo(settled(all));
    assertThat(watched.size()).isLessThan(2 * all.size() / 3);
  }

  /** Each picture that lasted for two measurements, once. One that is half drawn does not. */
  private static List<Picture> settled(List<Picture> pictures) {
    List<Picture> settled = new ArrayList<>();
    for (int i = 1; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      if (picture.equals(pictures.get(i - 1))
          && (settled.isEmpty() || !picture.equals(settled.get(settled.size() - 1)))) {
        settled.add(picture);
      }
    }
    return settled;
  }
}
