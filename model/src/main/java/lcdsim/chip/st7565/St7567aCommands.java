package lcdsim.chip.st7565;

import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.instruction.InstructionTable;

/**
 * The commands that the ST7567A adds. Its drivers send them to modules of either name, so they are
 * parsed, raise one warning, and change nothing.
 */
final class St7567aCommands {
  /** In the extension set, the codes of the start lines from this one up are other commands. */
  private static final int FIRST_SHADOWED_LINE = 32;

  private final Board board;
  private boolean inExtensionSet;
  private boolean hasWarned;

  St7567aCommands(Board board) {
    this.board = board;
  }

  void addTo(InstructionTable table) {
    table
        .add("ST7567A Extension Command Set", "1111111m")
        .shows("{m:off|on}")
        .does(f -> enterOrLeave(f.isSet('m')));
    table.add("ST7567A Duty", "1101dddd").shows("DT={d}").does(f -> warn());
    table.add("ST7567A Bias", "10010bbb").shows("BA={b}").does(f -> warn());
    table.add("ST7567A Frame Rate", "10011rrr").shows("FR={r}").does(f -> warn());
    table.add("ST7567A Set N-Line", "10000101").parameters("---nnnnn").does(f -> warn());
    table.add("ST7567A Release N-Line", "10000100").does(f -> warn());
  }

  /** Whether the command that would set that start line means something else now. */
  boolean shadowsStartLine(int line) {
    return inExtensionSet && line >= FIRST_SHADOWED_LINE;
  }

  void leaveExtensionSet() {
    inExtensionSet = false;
  }

  void reset() {
    inExtensionSet = false;
    hasWarned = false;
  }

  private void enterOrLeave(boolean enter) {
    inExtensionSet = enter;
    warn();
  }

  /** Once only, since many unknown commands are the sign of garbled traffic. */
  private void warn() {
    if (!hasWarned) {
      hasWarned = true;
      board.report(
          Rule.UNKNOWN_COMMAND,
          "ST7567A",
          "commands of the ST7567A came, which the model of the "
              + board.spec().title()
              + " ignores",
          "That is in order on an ST7567A, whose duty, bias and frame rate may then differ from the model's. Give its duty by the straps SEL1 and SEL2.");
    }
  }
}
