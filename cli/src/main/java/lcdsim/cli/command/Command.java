package lcdsim.cli.command;

import java.util.concurrent.Callable;
import lcdsim.cli.command.options.Syntax;

/** A subcommand. It is called once its arguments are parsed, and returns the exit status. */
public interface Command extends Callable<Integer> {
  int PASSED = 0;
  int FAILED = 1;
  int UNUSABLE = 2;

  Syntax syntax();
}
