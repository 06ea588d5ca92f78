package lcdsim.chip.st7592;

import lcdsim.Picture;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.AddressWindow;
import lcdsim.chip.ram.PageRam;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.ram.WindowFit;

/** The ST7592's RAM addressing: a page and a column, either of which may move first. */
final class RamAccess {
  private static final int LAST_COLUMN = St7592.SEGS - 1;
  private static final int LAST_PAGE = 16;

  /** Which kind of RAM access the last command began. */
  enum Mode {
    CLOSED,
    WRITE,
    READ
  }

  final PageRam pages;
  final WindowFit fit;
  private final AddressWindow address = new AddressWindow();
  private Mode mode = Mode.CLOSED;
  private boolean readModifyWrite;
  private boolean pageFirst;
  private int startPage;
  private int startColumn;

  RamAccess(Board board, InstructionTable table, PixelRam pixels) {
    pages = new PageRam(board, pixels);
    address.setColumns(0, LAST_COLUMN);
    address.setRows(0, LAST_PAGE);
    fit =
        new WindowFit(
            board,
            address,
            WindowFit.Cell.PAGE_BYTE,
            () -> new WindowFit.Format(pageFirst, 1, 1, ""));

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
        .does(f -> pages.setMirrored(f.isSet('x')));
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
    pages.setMirrored(false);
    pages.forgetHeldByte();
  }

  void close() {
    fit.endBurst();
    mode = Mode.CLOSED;
  }

  boolean allows(Mode access) {
    return mode == access || readModifyWrite;
  }

  boolean movesByPages() {
    return pageFirst;
  }

  void write(int value) {
    fit.count();
    pages.write(address.column(), address.row(), value);
    address.advance(pageFirst);
  }

  int read() {
    int value = pages.held();
    pages.fetch(address.column(), address.row());
    if (!readModifyWrite) {
      address.advance(pageFirst);
    }
    return value;
  }

  void draw(Picture picture, TransferSink sink) {
    pages.draw(
        picture,
        address.column(),
        address.row(),
        sink,
        (toColumn, toPage) -> {
          if (toColumn != address.column() || toPage != address.row()) {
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
    address.setRow(startPage);
  }

  private void setColumn(Fields f) {
    startColumn = f.get('x');
    address.setColumn(startColumn);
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
    address.setRow(startPage);
    address.setColumn(startColumn);
  }
}
