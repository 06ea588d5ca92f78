package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.cli.command.Commands;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class PlainCommandLineTest {
  private static final List<String> WORDS =
      List.of("a.lcd", "b c", "", "@x", "${HOME}", "\"q\"", "true", "-", "-3", "--", "1,2");

  @ParameterizedTest
  @ValueSource(strings = {"run", "check", "decode", "cosim", "diff", "chips", "link"})
  void whatItReadsPicocliReadsTheSameWay(String command) {
    Random random = new Random(1);
    List<OptionSpec> options = syntaxOf(command).spec().options();
    int read = 0;
    for (int i = 0; i < 400; i++) {
      List<String> words = new ArrayList<>();
      for (int left = random.nextInt(4); left > 0; left--) {
        if (random.nextBoolean()) {
          words.add(options.get(random.nextInt(options.size())).longestName());
        }
        words.add(WORDS.get(random.nextInt(WORDS.size())));
      }
      Syntax plain = syntaxOf(command);
      if (plain.parsePlain(words.toArray(new String[0]))) {
        requireSameAsPicocli(plain, command, words);
        read++;
      }
    }

    assertThat(read).isPositive();
  }

  @Test
  void aUsualLineNeedsNoPicocli() {
    assertThat(syntaxOf("check").parsePlain("a.sr", "--chip", "st7539", "--strict", "b.sr"))
        .isTrue();
  }

  private static void requireSameAsPicocli(Syntax plain, String command, List<String> words) {
    Syntax full = syntaxOf(command);
    CommandSpec spec = full.spec();
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    new CommandLine(spec).parseArgs(words.toArray(new String[0]));
    for (ArgSpec declared : spec.args()) {
      String name =
          declared instanceof OptionSpec option ? option.longestName() : declared.paramLabel();
      if (!name.equals("--help")) {
        assertThat(seen(plain.argument(name)))
            .as("%s in %s", name, words)
            .isEqualTo(seen(full.argument(name)));
      }
    }
  }

  private static List<Object> seen(Argument argument) {
    return List.of(argument.isSet(), argument.all());
  }

  private static Syntax syntaxOf(String command) {
    return Commands.command(command, Console.ofProcess()).syntax();
  }
}
