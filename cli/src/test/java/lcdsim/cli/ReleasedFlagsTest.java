package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import lcdsim.cli.command.Usage;
import lcdsim.cli.terminal.Console;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The command line may grow, but keeps every command, flag and operand of releases 074b5a3 and
 * df10041.
 */
class ReleasedFlagsTest {
  private static final String LIST = "cli/src/test/resources/lcdsim/cli/released-flags.txt";

  @Test
  void everyReleasedCommandAndFlagIsStillThere() throws IOException {
    List<String> released = Files.readAllLines(Cli.ROOT.resolve(LIST));

    assertThat(released).hasSizeGreaterThan(70);
    assertThat(describe("lcdsim", Usage.overview(Console.ofProcess()))).containsAll(released);
  }

  /** A line for each way to call the command, so that a flag which loses one loses a line. */
  static List<String> describe(String name, CommandLine command) {
    List<String> lines = new ArrayList<>(List.of(name));
    for (PositionalParamSpec operand : command.getCommandSpec().positionalParameters()) {
      addUses(lines, name + " operand " + operand.index().min(), operand);
    }
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        addUses(lines, name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""), option);
      }
    }
    command.getSubcommands().forEach((sub, line) -> lines.addAll(describe(name + " " + sub, line)));
    return lines;
  }

  private static void addUses(List<String> lines, String use, ArgSpec argument) {
    lines.add(use);
    if (argument.isMultiValue()) {
      lines.add(use + " (repeated)");
    }
  }
}
