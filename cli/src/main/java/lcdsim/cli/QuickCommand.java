package lcdsim.cli;

import lcdsim.cli.options.Syntax;
import picocli.CommandLine.Model.CommandSpec;

/** A command that may be done in a blink, and so starts without picocli where it can. */
interface QuickCommand extends Command {
  Syntax syntax();

  @Override
  default CommandSpec spec() {
    return syntax().spec();
  }
}
