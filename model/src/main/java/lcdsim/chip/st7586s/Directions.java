package lcdsim.chip.st7586s;

import static lcdsim.chip.st7586s.RamAccess.LAST_COLUMN;
import static lcdsim.chip.st7586s.RamAccess.LAST_ROW;

import lcdsim.check.OtherRevision;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;

/** The ST7586S's Display Control, which mirrors the addresses of a RAM access. */
final class Directions {
  private final Board board;
  private final Revision revision;
  private boolean mirrorRows;
  private boolean mirrorColumns;
  private boolean reversePixels;

  Directions(Board board, Revision revision, InstructionTable table) {
    this.board = board;
    this.revision = revision;
    table
        .add("Display Control", "00110110")
        .parameters("yx00r000")
        .shows("MY={y} MX={x}{r:|, pixels reversed}")
        .does(this::set);
  }

  void reset() {
    mirrorRows = false;
    mirrorColumns = false;
    reversePixels = false;
  }

  void listSettings(Settings settings) {
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, mirrorColumns, "Display Control");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorRows, "Display Control");
    settings.onOrOff(Setting.Kind.REVERSE_PIXELS, reversePixels, "Display Control");
  }

  /** The SEG of pixel 0, 1 or 2 of a column address. */
  int x(int column, int pixel) {
    return 3 * (mirrorColumns ? LAST_COLUMN - column : column)
        + (reversePixels ? 2 - pixel : pixel);
  }

  /** The step in SEG number between the pixels of one column address: 1 or −1. */
  int pixelStep() {
    return reversePixels ? -1 : 1;
  }

  int y(int row) {
    return mirrorRows ? LAST_ROW - row : row;
  }

  private void set(Fields f) {
    mirrorRows = f.isSet('y');
    mirrorColumns = f.isSet('x');
    reversePixels = f.isSet('r');
    if (revision.listsD3() && reversePixels != mirrorColumns) {
      board.report(
          Rule.OUT_OF_RANGE,
          "directions",
          "Display Control sets only one of D6 and D3; the model assumes that D6 reverses the columns, and D3 the pixels of each",
          "Set both, as in 48h, to mirror the picture."
              + (mirrorColumns
                  ? " " + OtherRevision.hint(Revision.V1_1A.name(), "lists D6 alone")
                  : ""));
    } else if (!revision.listsD3() && reversePixels) {
      board.report(
          Rule.OUT_OF_RANGE,
          "directions",
          "Display Control sets D3, which the datasheet fixes at 0; the model assumes that it reverses the pixels of a column",
          mirrorColumns
              ? OtherRevision.hint(Revision.V1_6.name(), "lists D6 and D3 together as the mirror")
              : "No revision of the datasheet lists D3 without D6.");
    }
  }
}
