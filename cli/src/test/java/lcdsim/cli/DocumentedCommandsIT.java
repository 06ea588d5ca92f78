package lcdsim.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each line of the docs' sh blocks, in a scratch folder for each page. It must exit with 0, or
 * with N if it ends in "# exit N". An output block quotes what the command before it printed, with
 * "..." for text that is left out.
 */
class DocumentedCommandsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(sh|output) *$(.*?)^ *```");
  private static final Pattern STATUS = Pattern.compile("#\\s*exit (\\d+)$");

  private static final List<String> LINKS = List.of("lcdsim", "examples", "rtl-ref");

  private record Step(String command, String quotedOutput) {}

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyPage() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : DocPages.all()) {
      List<Step> steps = stepsIn(Files.readString(page));
      String name = Cli.ROOT.relativize(page).toString();
      if (!steps.isEmpty()) {
        tests.add(DynamicTest.dynamicTest(name, () -> run(name, steps)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void onlyShBlocksAreRunAndNoWindowIsOpened() {
    String page =
        """
        ```text
        ./lcdsim no
        ```
        ```sh
        gtkwave a.gtkw
        ./lcdsim run a \\
          --strict   # exit 1
        ```
        ./lcdsim neither
        ```output
        FAIL
        ```
        """;

    assertThat(stepsIn(page))
        .containsExactly(new Step("./lcdsim run a   --strict   # exit 1", "FAIL"));
  }

  @Test
  void aQuoteMayLeaveOutOnlyWhatItMarks() {
    String printed = "error tR  66 ms\n  at 1 ms. Wait.\n\nFAIL  1 error\n";

    assertThat(printed)
        .containsPattern(patternOf("error tR ...\n  ... Wait.\n...\nFAIL  1 error"))
        .doesNotContainPattern(patternOf("error tR  66 ms\nFAIL  1 error"))
        .doesNotContainPattern(patternOf("FAIL ...\nerror tR ..."));
  }

  private static List<Step> stepsIn(String page) {
    List<Step> steps = new ArrayList<>();
    Matcher block = BLOCK.matcher(page);
    while (block.find()) {
      String text = block.group(2).strip();
      if (block.group(1).equals("output")) {
        steps.add(new Step(steps.remove(steps.size() - 1).command(), text));
      } else {
        text.replace("\\\n", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("gtkwave "))
            .forEach(line -> steps.add(new Step(line, "")));
      }
    }
    return steps;
  }

  private static Pattern patternOf(String quote) {
    Pattern gap = Pattern.compile("\\s*\\.\\.\\.\\s*");
    return Pattern.compile(
        gap.splitAsStream(quote).map(Pattern::quote).collect(joining(".*?")), Pattern.DOTALL);
  }

  private void run(String page, List<Step> steps) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "page");
    for (String name : LINKS) {
      Files.createSymbolicLink(folder.resolve(name), Cli.ROOT.resolve(name));
    }
    // Each command gets a new shell, so the page's exports are repeated before it.
    StringBuilder exports = new StringBuilder();
    for (Step step : steps) {
      String command = step.command();
      Matcher stated = STATUS.matcher(command);
      Cli outcome = Shell.run(folder, exports + command);
      assertThat(outcome.status())
          .as("%s: %s%n%s%s", page, command, outcome.out(), outcome.err())
          .isEqualTo(stated.find() ? Integer.parseInt(stated.group(1)) : 0);
      assertThat(outcome.out())
          .as("%s: %s", page, command)
          .containsPattern(patternOf(step.quotedOutput()));
      if (command.startsWith("export ")) {
        exports.append(command).append('\n');
      }
    }
    // JUnit would warn of each link that leads out of its folder.
    for (String name : LINKS) {
      Files.delete(folder.resolve(name));
    }
  }
}
