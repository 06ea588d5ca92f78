package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs what the README and the docs show: each line of an sh block that starts with ./lcdsim or
 * make -s, in a scratch folder for each page. It must exit with 0, or with N if it ends in "# exit
 * N".
 */
class DocumentedCommandsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh *$(.*?)^ *```");
  private static final Pattern STATUS = Pattern.compile("#\\s*exit (\\d+)$");

  private static final List<String> LINKS = List.of("lcdsim", "examples", "rtl-ref");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyPage() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Cli.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Cli.ROOT.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && Files.exists(page)) {
          List<String> commands = commandsIn(Files.readString(page));
          String name = Cli.ROOT.relativize(page).toString();
          if (!commands.isEmpty()) {
            tests.add(DynamicTest.dynamicTest(name, () -> run(name, commands)));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void onlyOurCommandsInShBlocksCount() {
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
        """;

    assertThat(commandsIn(page)).containsExactly("./lcdsim run a   --strict   # exit 1");
  }

  private static List<String> commandsIn(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> block.group(1).replace("\\\n", "").lines())
        .map(String::strip)
        .filter(line -> line.startsWith("./lcdsim") || line.startsWith("make -s "))
        .toList();
  }

  private void run(String page, List<String> commands) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "page");
    for (String name : LINKS) {
      Files.createSymbolicLink(folder.resolve(name), Cli.ROOT.resolve(name));
    }
    for (String command : commands) {
      Matcher stated = STATUS.matcher(command);
      Cli outcome = Shell.run(folder, command);
      assertThat(outcome.status())
          .as("%s: %s%n%s%s", page, command, outcome.out(), outcome.err())
          .isEqualTo(stated.find() ? Integer.parseInt(stated.group(1)) : 0);
    }
    // JUnit would warn of each link that leads out of its folder.
    for (String name : LINKS) {
      Files.delete(folder.resolve(name));
    }
  }
}
