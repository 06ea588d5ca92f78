package lcdsim.chip.st7591;

import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.PageRam;
import lcdsim.chip.ram.PixelRam;

/** The ST7591's RAM addressing: a page, and a column that stops at the page's end. */
final class RamAccess {
  private static final int LAST_COLUMN = St7591.SEGS - 1;
  private static final int LAST_PAGE = 16;
  private static final String NO_WRAP =
      "The address does not wrap; set page and column anew for each page.";

  final PageRam pages;
  private final Board board;
  private int page;
  private int column;
  private boolean wroteLastColumn;
  private int fetchesOfLastColumn;
  private boolean readModifyWrite;
  private int columnToRestore;

  RamAccess(Board board, InstructionTable table, PixelRam pixels) {
    this.board = board;
    pages = new PageRam(board, pixels);

    table.onPages(St7591.BASIC);
    table
        .add("Set Page Address", "01111100")
        .parameters("~~~ppppp")
        .range('p', 0, LAST_PAGE, () -> page)
        .shows("{p}")
        .does(
            f -> {
              page = f.get('p');
              fetchesOfLastColumn = 0;
            });
    table
        .add("Set X Address (LSB)", "0000xxxx")
        .shows("{x}")
        .does(f -> moveTo((column & 0xF0) | f.get('x')));
    table
        .add("Set X Address (MSB)", "0001xxxx")
        .shows("{x}")
        .does(f -> moveTo((column & 0x0F) | (f.get('x') << 4)));
    table
        .add("SEG Direction", "1010000x")
        .shows("MX={x}")
        .does(f -> pages.setMirrored(f.isSet('x')));
    table.add("Read-modify-Write", "11100000").does(f -> beginReadModifyWrite());
    table.add("END", "11101110").does(f -> endReadModifyWrite());
  }

  void softwareReset() {
    page = 0;
    moveTo(0);
    readModifyWrite = false;
  }

  void write(int value) {
    if (wroteLastColumn) {
      board.report(
          Rule.OUT_OF_RANGE,
          "page end",
          "data ran past the end of a page, and the model assumes that it took effect in column 159",
          NO_WRAP);
    }
    wroteLastColumn = column == LAST_COLUMN;
    if (pages.write(column, page, value)) {
      advance();
    }
  }

  int read() {
    int value = pages.held();
    // Reads lag by one, so it takes two fetches at the last column to see it once.
    if (column == LAST_COLUMN && !readModifyWrite && ++fetchesOfLastColumn > 2) {
      fetchesOfLastColumn = 2;
      board.report(
          Rule.OUT_OF_RANGE,
          "page end read",
          "reads ran past the end of a page, and the model assumes that they gave column 159 again",
          NO_WRAP);
    }
    if (pages.fetch(column, page) && !readModifyWrite) {
      advance();
    }
    return value;
  }

  void draw(Picture picture, TransferSink sink) {
    pages.draw(
        picture,
        column,
        page,
        sink,
        (toColumn, toPage) -> {
          if (toColumn != column || toPage != page) {
            for (int command : new int[] {0x7C, toPage, 0x10 | (toColumn >> 4), toColumn & 0xF}) {
              sink.write(false, command);
            }
          }
        });
  }

  private void advance() {
    column = Math.min(LAST_COLUMN, column + 1);
  }

  private void moveTo(int newColumn) {
    column = newColumn;
    wroteLastColumn = false;
    fetchesOfLastColumn = 0;
  }

  private void beginReadModifyWrite() {
    readModifyWrite = true;
    columnToRestore = column;
  }

  private void endReadModifyWrite() {
    if (readModifyWrite) {
      readModifyWrite = false;
      moveTo(columnToRestore);
    }
  }
}
