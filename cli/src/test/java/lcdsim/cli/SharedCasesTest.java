package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Inputs from bug reports and real boards, each with what its report must say. */
class SharedCasesTest {
  @TestFactory
  Stream<DynamicTest> verdicts() throws IOException {
    return rowsOf("verdicts");
  }

  @TestFactory
  Stream<DynamicTest> causes() throws IOException {
    return rowsOf("causes");
  }

  @TestFactory
  Stream<DynamicTest> boards() throws IOException {
    return rowsOf("boards");
  }

  @TestFactory
  Stream<DynamicTest> figures() throws IOException {
    return rowsOf("figures");
  }

  private static Stream<DynamicTest> rowsOf(String kind) throws IOException {
    Path folder = Cli.ROOT.resolve("../shared/cases/" + kind);
    if (!Files.isDirectory(folder)) {
      return Stream.of(
          DynamicTest.dynamicTest(
              kind, () -> assumeTrue(false, "../shared/cases/" + kind + " is absent")));
    }
    return Files.readAllLines(folder.resolve("index.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(folder, row)));
  }

  private static void check(Path folder, String[] row) throws IOException {
    List<Object> args = new ArrayList<>(List.of("check", folder.resolve(row[0]), "--json", "-"));
    Pattern.compile("'([^']*)'|\\S+")
        .matcher(row[1])
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .forEach(word -> args.add(word.endsWith(".pbm") ? folder.resolve(word) : word));
    Json report = Json.parse(Cli.run(args.toArray()).out());

    for (String demand : row[2].split(" ", -1)) {
      expect(report, demand);
    }
  }

  private static void expect(Json report, String demand) {
    List<String> found = new ArrayList<>();
    report
        .get("findings")
        .items()
        .forEach(
            finding ->
                found.add(finding.get("severity").value() + ":" + finding.get("rule").value()));
    report.get("advice").each("rule").forEach(rule -> found.add("advice:" + rule));
    String[] parts = demand.split("[=:+]", -1);
    switch (parts[0]) {
      case "clean" -> assertThat(found).allMatch(entry -> entry.startsWith("unresolved:"));
      case "no-error" -> assertThat(found).noneMatch(entry -> entry.startsWith("error:"));
      case "outcome" -> assertThat(report.get("outcome").value()).isEqualTo(parts[1]);
      case "seen" ->
          assertThat(report.get("margins").withRule(parts[1]).get("status").value())
              .isNotEqualTo("not-seen");
      case "cause" -> {
        Json first = report.get("findings").items().get(0);
        assertThat(List.of(report.get("cause").value(), first.get("rule").value()))
            .containsOnly(parts[1]);
        for (int pin = 2; pin < parts.length; pin++) {
          assertThat(first.get("pins").items()).contains(new Json(parts[pin]));
        }
      }
      default -> {
        String wanted = demand.replace("!", "");
        assertThat(
                found.stream()
                    .anyMatch(entry -> entry.equals(wanted) || entry.endsWith(":" + wanted)))
            .as("%s among %s", demand, found)
            .isEqualTo(!demand.startsWith("!"));
      }
    }
  }
}
