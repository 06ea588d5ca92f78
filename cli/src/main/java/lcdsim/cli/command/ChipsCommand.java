package lcdsim.cli.command;

import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.ChipSheet;
import lcdsim.cli.terminal.Console;
import lcdsim.session.Chips;
import lcdsim.session.Setup;

/** {@code lcdsim chips}. */
final class ChipsCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax("chips", "List the chips, or one chip's instructions, limits and assumptions.");
  private final Argument name =
      syntax.optionalOperand("NAME", Chips.IDS, "${COMPLETION-CANDIDATES}.");

  private final Argument revision = BoardOptions.revisionOption(syntax);

  ChipsCommand(Console console) {
    this.console = console;
    syntax.examples("lcdsim chips", "lcdsim chips st7591", "lcdsim chips st7586s --revision 1.6");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() {
    if (name.isGiven()) {
      Setup setup = new Setup(Chips.named(name.text()));
      if (revision.isGiven()) {
        setup.revision(revision.text());
      }
      console.print(ChipSheet.of(setup.chip()));
    } else if (revision.isGiven()) {
      throw revision.fault("name the chip too");
    } else {
      console.print(ChipSheet.list());
    }
    return PASSED;
  }
}
