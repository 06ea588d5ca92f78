package lcdsim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import lcdsim.cli.view.Resources;
import lcdsim.vcd.InputException;
import lcdsim.vcd.IoErrors;
import lcdsim.vcd.Text;

/** Picks the command, and turns whatever goes wrong into one message and status 2. */
public final class Main {
  static final List<String> COMMANDS = List.of("run", "check", "decode", "cosim", "diff", "chips");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Console console = Console.ofProcess();
    Thread.setDefaultUncaughtExceptionHandler(new BackgroundFailure(console));
    System.exit(execute(console, args));
  }

  /** Runs one command line, and returns its exit status. */
  static int execute(Console console, String... args) {
    try {
      int status = dispatch(console, args);
      console.flush();
      return status;
    } catch (Exception | Error failure) {
      console.complain(explain(failure));
      return Command.UNUSABLE;
    }
  }

  /** Builds only the command asked for: the others would cost start-up time. */
  static Command command(String name, Console console) {
    return switch (name) {
      case "run" -> new RunCommand(console);
      case "check" -> new CheckCommand(console);
      case "decode" -> new DecodeCommand(console);
      case "cosim" -> new CosimCommand(console);
      case "diff" -> new DiffCommand(console);
      case "chips" -> new ChipsCommand(console);
      default ->
          throw new InputException(
              Text.quoted(name)
                  + " is not a command; the commands are "
                  + String.join(", ", COMMANDS));
    };
  }

  private static int dispatch(Console console, String[] args) throws Exception {
    if (args.length == 0) {
      throw new InputException(
          "name a command: " + String.join(", ", COMMANDS) + "; see lcdsim --help");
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

  private static int parseAndCall(Console console, String name, String... args) throws Exception {
    Command command = command(name, console);
    boolean plain = command instanceof QuickCommand quick && quick.syntax().parseIfPlain(args);
    return (plain || Usage.parse(command, console, args)) ? command.call() : Command.PASSED;
  }

  static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof InvalidPathException path) {
      return Text.quoted(path.getInput()) + " is not a possible file name";
    } else if (failure instanceof UncheckedIOException
        && failure.getCause() instanceof IOException io) {
      return IoErrors.cause(io);
    } else if (failure instanceof IOException io) {
      return IoErrors.cause(io);
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return "internal error, please report it: "
        + Text.plain(failure.toString())
        + (frames.length == 0
            ? ""
            : " (" + frames[0].getFileName() + ", line " + frames[0].getLineNumber() + ")");
  }

  private record BackgroundFailure(Console console) implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
      console.complain(explain(failure));
      // From another thread, since exit would never return if this one is a shutdown hook.
      new Thread(() -> System.exit(Command.UNUSABLE)).start();
    }
  }
}
