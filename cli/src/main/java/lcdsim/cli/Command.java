package lcdsim.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand. It is called once its arguments are parsed, and returns the exit status. */
interface Command extends Callable<Integer> {
  int PASSED = 0;
  int FAILED = 1;
  int UNUSABLE = 2;

  /** By default, from picocli's annotations. */
  default CommandSpec spec() {
    return CommandSpec.forAnnotatedObject(this);
  }
}
