package lcdsim.cli.command;

import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What picocli does for us: the full parser, its messages, and the help. */
public final class Usage {
  static {
    // No option has such a type, and loading their converters costs a tenth of a short run.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private Usage() {}

  /** All commands under one root, for the help and for shell completion. */
  public static CommandLine overview(Console console) {
    Syntax syntax =
        new Syntax(
            "lcdsim",
            "Cycle-level models and bus checkers for Sitronix LCD controllers.",
            "",
            "An INPUT is a script (.lcd), a pin capture (.vcd, .fst, .sr, .sal, .csv...), init code (.c, a log) or AVR firmware (.elf).",
            "Exit status: 0 passed, 1 error findings or a mismatch, 2 unusable input or options.");
    syntax.flag("--version", "Print the version.");
    syntax.examples(
        "lcdsim run examples/st7586s.lcd --vcd out/lcd.vcd --png out/lcd.png",
        "lcdsim check capture.sr --chip st7591",
        "lcdsim check --help");
    CommandLine overview = new CommandLine(syntax.spec());
    for (String name : Commands.NAMES) {
      overview.addSubcommand(name, Commands.command(name, console).syntax().spec());
    }
    return overview;
  }

  static void printOverview(Console console) {
    console.print(overview(console).getUsageMessage(Ansi.OFF));
  }

  /** False if the arguments asked for help, which is then printed. */
  public static boolean parse(Command command, Console console, String... args) {
    CommandSpec spec = command.syntax().spec();
    spec.name("lcdsim " + spec.name());
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    CommandLine line = new CommandLine(spec);
    try {
      if (!line.parseArgs(args).isUsageHelpRequested()) {
        return true;
      }
    } catch (ParameterException mistake) {
      throw new InputException(explain(mistake) + "; see " + spec.name() + " --help");
    }
    console.print(line.getUsageMessage(Ansi.OFF));
    return false;
  }

  private static String explain(ParameterException mistake) {
    String message = Text.plain(String.valueOf(mistake.getMessage()));
    if (mistake instanceof UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()
        && !unmatched.getSuggestions().isEmpty()) {
      return message + " (similar: " + String.join(", ", unmatched.getSuggestions()) + ")";
    }
    return message;
  }
}
