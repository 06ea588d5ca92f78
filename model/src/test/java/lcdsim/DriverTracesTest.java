package lcdsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The bus traces of public drivers, against the pictures that those drivers mean to draw. */
class DriverTracesTest {
  private static final String INDEX = "drivers/index.tsv";

  @TestFactory
  Stream<DynamicTest> eachTraceDoesWhatItsIndexExpects() throws IOException {
    if (!Files.exists(Checkout.ROOT.resolve("../shared").resolve(INDEX))) {
      // A factory that aborts is left out of the test report, so one test is skipped in its place.
      return Stream.of(dynamicTest(INDEX, () -> Checkout.shared(INDEX)));
    }
    return Files.readAllLines(Checkout.shared(INDEX)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) throws IOException {
    String name = row[0];
    String script =
        "panel seg="
            + row[4]
            + " com="
            + row[5]
            + "\n"
            + Files.readString(Checkout.shared("drivers/" + name + ".lcd"));
    Picture meant = Picture.read(Checkout.shared("drivers/" + name + ".pgm"));
    int tolerance = row[1].equals("st7529") ? 20 : 0;
    Session session = Runs.play(script);
    List<String> rules = Runs.rules(session);
    Picture shown = Runs.picture(session);
    PictureDifference difference = new PictureDifference(meant, shown, tolerance);

    switch (row[7]) {
      case "match" -> {
        assertThat(difference.isEmpty()).as(difference::describe).isTrue();
        assertThat(rules).doesNotContain("no-picture", "unwritten-ram", "dc-bias");
        assertThat(session.report().advice())
            .extracting(Finding::rule)
            .doesNotContain("never-set", "window-misfit", "hidden-picture");
      }
      case "mismatch" -> {
        assertThat(difference.isEmpty()).isFalse();
        assertThat(rules).contains("unknown-command");
      }
      case "findings only" -> assertThat(rules).contains("unknown-command", "sequence");
      case "blank; matches once cmd D1 is added" -> {
        assertThat(rules).contains("no-picture", "no-reset");
        assertThat(shown).isEqualTo(Picture.of(meant.width(), meant.height(), (x, y) -> 255));
        Picture repaired = Runs.picture(Runs.play(script + "\ncmd D1"));
        assertThat(new PictureDifference(meant, repaired, tolerance).isEmpty()).isTrue();
      }
      default -> throw new AssertionError("unknown expectation " + row[7]);
    }
    List<String> errors =
        session.report().findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::rule)
            .toList();
    assertThat(errors).containsExactlyInAnyOrderElementsOf(expectedErrors(name));
  }

  /** The traces carry their drivers' delays but not their clock rates. */
  private static List<String> expectedErrors(String name) {
    if (name.startsWith("u8g2_st7586s")) {
      return List.of("tR");
    }
    return name.startsWith("libst7529") ? List.of("tRW", "tR") : List.of();
  }
}
