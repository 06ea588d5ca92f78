package lcdsim.chip.ram;

import lcdsim.Picture;
import lcdsim.io.InputException;

/** An address that walks through a rectangle of RAM and wraps at its edges. */
public final class AddressWindow {
  /** Sends the three pixels of one column address, given as greys. */
  public interface Packer {
    void send(int first, int second, int third);
  }

  private static final int WHITE = 255;

  private int firstColumn;
  private int lastColumn;
  private int firstRow;
  private int lastRow;
  private int column;
  private int row;

  public void setColumns(int first, int last) {
    firstColumn = first;
    lastColumn = last;
  }

  public void setRows(int first, int last) {
    firstRow = first;
    lastRow = last;
  }

  public String columns() {
    return firstColumn + " to " + lastColumn;
  }

  public String rows() {
    return firstRow + " to " + lastRow;
  }

  public int column() {
    return column;
  }

  public int row() {
    return row;
  }

  public void rewind() {
    column = firstColumn;
    row = firstRow;
  }

  public void advance(boolean downFirst) {
    boolean wraps = downFirst ? row >= lastRow : column >= lastColumn;
    if (downFirst || wraps) {
      row = row >= lastRow ? firstRow : row + 1;
    }
    if (!downFirst || wraps) {
      column = column >= lastColumn ? firstColumn : column + 1;
    }
  }

  /** Sends a picture in the order that the address moves, with white to fill each run. */
  public void draw(Picture picture, boolean downFirst, Packer packer) {
    int columns = lastColumn - firstColumn + 1;
    int rows = lastRow - firstRow + 1;
    if (picture.width() > 3 * columns || picture.height() > rows) {
      throw new InputException(
          "the " + picture + " does not fit into the window of " + 3 * columns + " x " + rows);
    }
    int cells = downFirst ? rows * ((picture.width() + 2) / 3) : columns * picture.height();
    for (int cell = 0; cell < cells; cell++) {
      int x = 3 * (downFirst ? cell / rows : cell % columns);
      int y = downFirst ? cell % rows : cell / columns;
      packer.send(grey(picture, x, y), grey(picture, x + 1, y), grey(picture, x + 2, y));
    }
  }

  private static int grey(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.grey(x, y) : WHITE;
  }
}
