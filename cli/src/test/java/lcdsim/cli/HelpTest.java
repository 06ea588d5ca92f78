package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lcdsim.cli.options.Argument;
import lcdsim.cli.options.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
  static List<String> commands() {
    return Main.COMMANDS;
  }

  @Test
  void theOverviewNamesEveryCommand() {
    String help = Cli.run("--help").expect(0).out();

    assertThat(Main.COMMANDS).allSatisfy(name -> assertThat(help).contains("\n  " + name + " "));
    assertThat(Cli.run("--version").expect(0).out()).matches("lcdsim \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpAndReferenceHaveEveryOption(String name) throws IOException {
    String help = Cli.run(name, "--help").expect(0).out();
    String reference = Files.readString(Cli.ROOT.resolve("docs/cli.md"));

    assertThat(Cli.run("help", name).out()).isEqualTo(help).startsWith("Usage: lcdsim " + name);
    for (OptionSpec option : Main.command(name, Console.ofProcess()).spec().options()) {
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
      assertThat(Usage.parse(Main.command(name, Console.ofProcess()), Console.ofProcess(), args))
          .isTrue();
    }
  }

  @Test
  void aPlainCommandLineMeansWhatPicocliTakesItFor() {
    List<String> words =
        List.of(
            "--flag", "--one", "--many", "--file", "a", "b,c", "-", "", "-1", "--", "--one=x", "@a",
            "\"q\"");
    Random random = new Random(1);
    int plain = 0;
    for (int i = 0; i < 3000; i++) {
      String[] args =
          random
              .ints(random.nextInt(6), 0, words.size())
              .mapToObj(words::get)
              .toArray(String[]::new);
      Sample quick = new Sample(i % 3);
      if (quick.syntax().parseIfPlain(args)) {
        plain++;
        Sample full = new Sample(i % 3);
        Usage.parse(full, Console.ofProcess(), args);
        assertThat(quick.values()).as(String.join(" ", args)).isEqualTo(full.values());
      }
    }
    assertThat(plain).isGreaterThan(300);
  }

  /** A command with every kind of option, and one of the three kinds of operands. */
  private static final class Sample implements QuickCommand {
    private final Syntax syntax = new Syntax("sample", "");
    private final Argument flag = syntax.flag("--flag", "");
    private final List<Argument> others;

    Sample(int operands) {
      others =
          List.of(
              syntax.value("--one", "X", ""),
              syntax.repeatable("--many", "X", ""),
              syntax.file("--file", ""),
              switch (operands) {
                case 0 -> syntax.operand("A", "");
                case 1 -> syntax.operands("A", "");
                default -> syntax.optionalOperand("A", List.of(), "");
              });
    }

    String values() {
      return flag.isSet() + " " + flag.isGiven() + others.stream().map(Argument::all).toList();
    }

    @Override
    public Syntax syntax() {
      return syntax;
    }

    @Override
    public Integer call() {
      return PASSED;
    }
  }
}
