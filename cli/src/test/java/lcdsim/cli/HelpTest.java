package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import lcdsim.cli.command.Commands;
import lcdsim.cli.command.Usage;
import lcdsim.cli.terminal.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @Test
  void theOverviewNamesEveryCommand() {
    String help = Cli.run("--help").expect(0).out();

    assertThat(Commands.NAMES).allSatisfy(name -> assertThat(help).contains("\n  " + name + " "));
    assertThat(Cli.run("--version").expect(0).out()).matches("lcdsim \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpAndReferenceHaveEveryOption(String name) throws IOException {
    String help = Cli.run(name, "--help").expect(0).out();
    String reference = Files.readString(Cli.ROOT.resolve("docs/reference/cli.md"));

    assertThat(Cli.run("help", name).out()).isEqualTo(help).startsWith("Usage: lcdsim " + name);
    for (OptionSpec option :
        Commands.command(name, Console.ofProcess()).syntax().spec().options()) {
      assertThat(help).contains(option.longestName());
      assertThat(option.description()[0]).endsWith(".");
      assertThat(reference).containsPattern("`" + option.longestName() + "[ `]");
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesInTheHelpParse(String name) {
    String help = Cli.run(name, "--help").out();
    List<String> examples = help.substring(help.indexOf("Examples:")).lines().skip(1).toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] args =
          Pattern.compile("'[^']*'|\\S+")
              .matcher(example.replaceFirst(" > .*", ""))
              .results()
              .skip(2)
              .map(word -> word.group())
              .toArray(String[]::new);
      assertThat(example).startsWith("  lcdsim " + name);
      assertThat(
              Usage.parse(Commands.command(name, Console.ofProcess()), Console.ofProcess(), args))
          .isTrue();
    }
  }
}
