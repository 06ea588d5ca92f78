package lcdsim.chip.ram;

import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.io.InputException;

/**
 * RAM addressed by page and column, a byte being eight rows of one column. Reads go through a bus
 * holder and so lag by one, which is why the first is a dummy.
 */
public final class PageRam {
  /** Brings a chip's address to a place, sending instructions only if it is not there yet. */
  public interface Addresser {
    void moveTo(int column, int page);
  }

  private final Board board;
  private final PixelRam ram;
  private int held = Device.UNKNOWN;
  private boolean mirrored;

  public PageRam(Board board, PixelRam ram) {
    this.board = board;
    this.ram = ram;
  }

  public void setMirrored(boolean on) {
    mirrored = on;
  }

  public boolean isMirrored() {
    return mirrored;
  }

  public void forgetHeldByte() {
    held = Device.UNKNOWN;
  }

  /** Stores the byte. Returns false, with a warning, if the column lies outside the RAM. */
  public boolean write(int column, int page, int value) {
    boolean inside = check(column);
    if (inside) {
      ram.setPageByte(physical(column), page, value);
    }
    return inside;
  }

  /** The byte in the bus holder, which the previous read fetched. */
  public int held() {
    return held;
  }

  /** Loads the bus holder. Returns false, with a warning, if the column lies outside the RAM. */
  public boolean fetch(int column, int page) {
    held = peek(column, page);
    return check(column);
  }

  /** The byte at that address, without the bus holder and without a check of the column. */
  public int peek(int column, int page) {
    return column < ram.width() ? ram.pageByte(physical(column), page) : Device.UNKNOWN;
  }

  /** Sends a picture with its top left corner at that address; greys under 128 are on. */
  public void draw(Picture picture, int column, int page, TransferSink sink, Addresser addresser) {
    int width = ram.width() - column;
    int height = ram.height() - 8 * page;
    if (picture.width() > width || picture.height() > height) {
      throw new InputException(
          "the " + picture + " does not fit into the RAM from column " + column + ", page " + page);
    }
    for (int top = 0; top < picture.height(); top += 8) {
      for (int x = 0; x < picture.width(); x++) {
        int value = 0;
        for (int y = top; y < Math.min(picture.height(), top + 8); y++) {
          value |= picture.grey(x, y) < 128 ? 1 << (y - top) : 0;
        }
        addresser.moveTo(column + x, page + top / 8);
        sink.write(true, value);
      }
    }
  }

  private int physical(int column) {
    return mirrored ? ram.width() - 1 - column : column;
  }

  private boolean check(int column) {
    if (column < ram.width()) {
      return true;
    }
    board.report(
        Rule.OUT_OF_RANGE,
        "column",
        "column " + column + " is past the RAM, so the model assumes that the access is dropped",
        "Columns run from 0 to " + (ram.width() - 1) + ".");
    return false;
  }
}
