package lcdsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdsim.panel.PictureDifference;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The bus traces of public drivers, against the pictures that those drivers mean to draw. */
class DriverTracesTest {
  /** The rules that stand for what the second index lists as not allowed by the datasheet. */
  private static final Map<String, String> RULE_OF_WARNING =
      Map.of(
          "tRW", "tRW",
          "(tR ", "tR",
          "recommended", "voltage-range",
          "unlisted", "unknown-command",
          "past column", "window-misfit");

  @TestFactory
  Stream<DynamicTest> eachTraceDoesWhatItsIndexExpects() throws IOException {
    return eachRow("drivers/index.tsv", DriverTracesTest::check);
  }

  @TestFactory
  Stream<DynamicTest> eachFurtherTraceGivesItsPictureAndJustTheListedFindings() throws IOException {
    return eachRow("drivers/more/index.tsv", DriverTracesTest::checkFurther);
  }

  private static Stream<DynamicTest> eachRow(String index, ThrowingConsumer<String[]> check)
      throws IOException {
    if (!Files.exists(Checkout.ROOT.resolve("../shared").resolve(index))) {
      // A factory that aborts is left out of the test report, so one test is skipped in its place.
      return Stream.of(dynamicTest(index, () -> Checkout.shared(index)));
    }
    return Files.readAllLines(Checkout.shared(index)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> check.accept(row)));
  }

  private static String scriptOf(String folder, String[] row) throws IOException {
    return "panel seg=%s com=%s\n".formatted(row[4], row[5])
        + Files.readString(Checkout.shared(folder + row[0] + ".lcd"));
  }

  private static void checkFurther(String[] row) throws IOException {
    String script = (row[6].equals("16") ? "revision 1.6\n" : "") + scriptOf("drivers/more/", row);
    Picture meant = Picture.read(Checkout.shared("drivers/more/" + row[0] + ".pgm"));
    Session session = Runs.play(script);
    List<String> expected = new ArrayList<>();
    RULE_OF_WARNING.forEach(
        (words, rule) -> expected.addAll(row[10].contains(words) ? List.of(rule) : List.of()));
    if (row[8].contains("no hardware reset")) {
      expected.add("no-reset");
    }
    List<String> found = new ArrayList<>(Runs.rules(session));
    session.report().advice().forEach(advice -> found.add(advice.rule()));
    PictureDifference difference = new PictureDifference(meant, Runs.picture(session), 0);

    assertThat(difference.isEmpty()).as(difference::describe).isTrue();
    assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(Runs.cause(Runs.check(Runs.script(script)))).isEmpty();
  }

  private static void check(String[] row) throws IOException {
    String name = row[0];
    String script = scriptOf("drivers/", row);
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
