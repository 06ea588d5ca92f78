package lcdsim.cli.command;

import java.util.Arrays;
import java.util.List;
import lcdsim.cli.report.Resources;
import lcdsim.cli.terminal.Console;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** The list of commands, and the choice of one by a command line. */
public final class Commands {
  public static final List<String> NAMES =
      List.of("run", "check", "decode", "cosim", "diff", "chips", "link", "serve");

  private Commands() {}

  /** Runs a command line, and returns its exit status. */
  public static int dispatch(Console console, String[] args) throws Exception {
    if (args.length == 0) {
      throw new InputException(
          "name a command: " + String.join(", ", NAMES) + "; see lcdsim --help");
    }
    switch (args[0]) {
      case "--version", "-V" -> console.println("lcdsim " + Resources.version());
      case "--help", "-h", "help" -> {
        if (args.length > 1) {
          return parseAndCall(console, args[1], "--help");
        }
        Usage.printOverview(console);
      }
      default -> {
        return parseAndCall(console, args[0], Arrays.copyOfRange(args, 1, args.length));
      }
    }
    return Command.PASSED;
  }

  /** Builds only the command asked for: the others would cost start-up time. */
  public static Command command(String name, Console console) {
    return switch (name) {
      case "run" -> new RunCommand(console);
      case "check" -> new CheckCommand(console);
      case "decode" -> new DecodeCommand(console);
      case "cosim" -> new CosimCommand(console);
      case "diff" -> new DiffCommand(console);
      case "chips" -> new ChipsCommand(console);
      case "link" -> new LinkCommand(console);
      case "serve" -> new ServeCommand();
      default ->
          throw new InputException(
              Text.quoted(name)
                  + " is not a command; the commands are "
                  + String.join(", ", NAMES));
    };
  }

  private static int parseAndCall(Console console, String name, String... args) throws Exception {
    Command command = command(name, console);
    boolean isParsed = command.syntax().parsePlain(args) || Usage.parse(command, console, args);
    return isParsed ? command.call() : Command.PASSED;
  }
}
