package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lcdsim.Picture;
import lcdsim.input.Inputs;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** examples/avr, built with avr-gcc and run under simavr. */
class AvrExampleTest {
  @TempDir static Path folder;

  @BeforeAll
  static void buildAndRun() throws IOException, InterruptedException {
    Captures.run(
        folder, "make", "-C", Checkout.ROOT.resolve("examples/avr").toString(), "OUT=" + folder);
  }

  @Test
  void theCorrectBuildRaisesNothingAndShowsItsPicture() {
    Session session = play("correct.vcd");

    assertThat(session.report().findings()).isEmpty();
    assertThat(Runs.picture(session)).isEqualTo(Picture.of(384, 160, AvrExampleTest::grey));
  }

  @Test
  void theFaultyBuildBreaksTwoLimits() {
    assertThat(Runs.rules(play("faulty.vcd"))).containsExactly("tR", "tSHW");
  }

  private static int grey(int x, int y) {
    int diamond = (Math.abs(x - 192) + Math.abs(y - 80)) / 16;
    return x < 24 && y < 24 ? 0 : 255 - 85 * (diamond % 4);
  }

  private static Session play(String name) {
    return Runs.play(Inputs.open(folder.resolve(name).toString(), Captures.options("st7586s")));
  }
}
