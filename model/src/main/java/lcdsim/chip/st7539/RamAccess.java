package lcdsim.chip.st7539;

import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.ram.AddressWindow;
import lcdsim.chip.ram.PageRam;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.ram.WindowFit;

/** The ST7539's RAM addressing: a page and a column, which advance as AC[2:0] says. */
final class RamAccess {
  private static final int LAST_PAGE = 7;
  static final int ICON_PAGE = 8;

  final PageRam pages;
  final WindowFit fit;
  private final AddressWindow address = new AddressWindow();
  private final Board board;
  private boolean wroteAtEdge;
  private boolean wraps;
  private boolean pageFirst;

  RamAccess(Board board, PixelRam pixels) {
    this.board = board;
    pages = new PageRam(board, pixels);
    address.setColumns(0, St7539.SEGS - 1);
    address.setRows(0, LAST_PAGE);
    fit =
        new WindowFit(
            board,
            address,
            WindowFit.Cell.PAGE_BYTE,
            () -> new WindowFit.Format(pageFirst, 1, 1, ""));
  }

  void resetAddress() {
    address.rewind();
    setControl(1);
  }

  /** AC[2:0]. */
  void setControl(int control) {
    wraps = (control & 1) != 0;
    pageFirst = (control & 2) != 0;
    address.setRowsDescend((control & 4) != 0);
  }

  /** Replaces four bits of the column address, from {@code lowestBit} up. */
  void setColumnNibble(int lowestBit, int nibble) {
    address.setColumn((address.column() & ~(0xF << lowestBit)) | (nibble << lowestBit));
  }

  void setPage(int page) {
    address.setRow(page);
  }

  int page() {
    return address.row();
  }

  boolean wraps() {
    return wraps;
  }

  boolean movesByPages() {
    return pageFirst;
  }

  /** Ends a run of data, as any command or reset does. */
  void endBurst() {
    fit.endBurst();
    wroteAtEdge = false;
  }

  void write(int value) {
    if (!pages.write(address.column(), address.row(), value)) {
      return;
    }
    if (wraps) {
      fit.count();
    } else if (wroteAtEdge) {
      board.report(
          Rule.WINDOW_MISFIT,
          "edge",
          "data ran past the edge of the RAM with wrap-around off, and the model assumes that it overwrote its last byte",
          "Set the address anew for each run, or turn wrap-around on (89h).");
    } else {
      wroteAtEdge = address.isAtEdge(pageFirst);
    }
    advance();
  }

  int read() {
    int value = pages.held();
    if (pages.fetch(address.column(), address.row())) {
      advance();
    }
    return value;
  }

  void draw(Picture picture, TransferSink sink) {
    pages.draw(
        picture,
        address.column(),
        address.row(),
        sink,
        (column, page) -> {
          if (column != address.column() || page != address.row()) {
            sink.write(false, 0xB0 | page);
            sink.write(false, 0x10 | (column >> 4));
            sink.write(false, column & 0x0F);
          }
        });
  }

  private void advance() {
    if (wraps || !address.isAtEdge(pageFirst)) {
      address.advance(pageFirst);
    }
  }
}
