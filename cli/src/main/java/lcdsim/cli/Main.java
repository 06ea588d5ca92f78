package lcdsim.cli;

import lcdsim.cli.command.Command;
import lcdsim.cli.command.Commands;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Failures;

/** Picks the command, and turns whatever goes wrong into one message and status 2. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(setUpProcess(), args));
  }

  static Console setUpProcess() {
    System.setProperty("java.awt.headless", "true");
    Console console = Console.ofProcess();
    Thread.setDefaultUncaughtExceptionHandler(new BackgroundFailure(console));
    return console;
  }

  /** Runs one command line, and returns its exit status. */
  static int execute(Console console, String... args) {
    try {
      int status = Commands.dispatch(console, args);
      console.flush();
      return status;
    } catch (Exception | Error failure) {
      console.complain(Failures.explain(failure));
      return Command.UNUSABLE;
    }
  }

  private record BackgroundFailure(Console console) implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
      console.complain(Failures.explain(failure));
      // From another thread, since exit would never return if this one is a shutdown hook.
      new Thread(() -> System.exit(Command.UNUSABLE)).start();
    }
  }
}
