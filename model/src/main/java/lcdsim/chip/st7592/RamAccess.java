package lcdsim.chip.st7592;

import lcdsim.Picture;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.PageRam;
import lcdsim.chip.ram.PixelRam;

/** The ST7592's way into its RAM: a page and a column, either of which may move first. */
final class RamAccess {
  private static final int LAST_COLUMN = St7592.SEGS - 1;
  private static final int LAST_PAGE = 16;

  /** What the last command opened. */
  enum Mode {
    CLOSED,
    WRITE,
    READ
  }

  final PageRam ram;
  private Mode mode = Mode.CLOSED;
  private boolean readModifyWrite;
  private boolean pageFirst;
  private int startPage;
  private int startColumn;
  private int page;
  private int column;

  RamAccess(Board board, InstructionTable table, PixelRam pixels) {
    ram = new PageRam(board, pixels);

    table
        .add("Page Address", "10110001")
        .parameters("~~~yyyyy")
        .range('y', 0, LAST_PAGE, () -> startPage)
        .shows("{y}")
        .does(this::setPage);
    table
        .add("Column Address", "00010011")
        .parameters("~~~~~~~x", "xxxxxxxx")
        .range('x', 0, LAST_COLUMN, () -> startColumn)
        .shows("{x}")
        .does(this::setColumn);
    table.add("Display Data Write", "00011101").does(f -> open(Mode.WRITE));

    table
        .add("Display Data Input/Output Direction", "1000010d")
        .shows("{d:column|page}")
        .does(f -> pageFirst = f.isSet('d'));
    table
        .add("Column Address Direction", "1010000x")
        .shows("MX={x}")
        .does(f -> ram.setMirrored(f.isSet('x')));
    table.add("Read Modify Write", "11100000").does(f -> setReadModifyWrite(true));
    table.add("Read Modify Write End", "11101110").does(f -> setReadModifyWrite(false));
  }

  void reset() {
    close();
    readModifyWrite = false;
    pageFirst = false;
    startPage = 0;
    startColumn = 0;
    rewind();
    ram.setMirrored(false);
    ram.forgetHeldByte();
  }

  void close() {
    mode = Mode.CLOSED;
  }

  boolean allows(Mode access) {
    return mode == access || readModifyWrite;
  }

  void write(int value) {
    ram.write(column, page, value);
    advance();
  }

  int read() {
    int value = ram.held();
    ram.fetch(column, page);
    if (!readModifyWrite) {
      advance();
    }
    return value;
  }

  void draw(Picture picture, TransferSink sink) {
    ram.draw(
        picture,
        column,
        page,
        sink,
        (toColumn, toPage) -> {
          if (toColumn != column || toPage != page) {
            sink.write(false, 0xB1);
            sink.write(true, toPage);
            sink.write(false, 0x13);
            sink.write(true, toColumn >> 8);
            sink.write(true, toColumn & 0xFF);
            sink.write(false, 0x1D);
          }
        });
  }

  private void setPage(Fields f) {
    startPage = f.get('y');
    page = startPage;
  }

  private void setColumn(Fields f) {
    startColumn = f.get('x');
    column = startColumn;
  }

  void open(Mode newMode) {
    mode = newMode;
    if (!readModifyWrite) {
      rewind();
    }
  }

  private void setReadModifyWrite(boolean on) {
    if (on || readModifyWrite) {
      rewind();
    }
    readModifyWrite = on;
  }

  private void rewind() {
    page = startPage;
    column = startColumn;
  }

  private void advance() {
    boolean wraps = pageFirst ? page == LAST_PAGE : column == LAST_COLUMN;
    if (pageFirst || wraps) {
      page = page == LAST_PAGE ? 0 : page + 1;
    }
    if (!pageFirst || wraps) {
      column = column == LAST_COLUMN ? 0 : column + 1;
    }
  }
}
