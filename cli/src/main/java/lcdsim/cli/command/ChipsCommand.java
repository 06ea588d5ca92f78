package lcdsim.cli.command;

import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.ChipSheet;
import lcdsim.cli.terminal.Console;
import lcdsim.session.Chips;

/** {@code lcdsim chips}. */
final class ChipsCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax("chips", "List the chips, or one chip's instructions, limits and assumptions.");
  private final Argument name =
      syntax.optionalOperand("NAME", BoardOptions.chipNames(), "${COMPLETION-CANDIDATES}.");

  ChipsCommand(Console console) {
    this.console = console;
    syntax.examples("lcdsim chips", "lcdsim chips st7591");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() {
    console.print(name.isGiven() ? ChipSheet.of(Chips.named(name.text())) : ChipSheet.list());
    return PASSED;
  }
}
