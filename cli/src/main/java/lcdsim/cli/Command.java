package lcdsim.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand. It is called once its arguments are parsed, and returns the exit status. */
interface Command extends Callable<Integer> {
  int PASSED = 0;
  int FAILED = 1;
  int UNUSABLE = 2;

  /**
   * By default, from picocli's annotations. Reading those takes longer than checking a small
   * script, so the quick commands use a {@link lcdsim.cli.options.Syntax}.
   */
  default CommandSpec spec() {
    return CommandSpec.forAnnotatedObject(this);
  }
}
