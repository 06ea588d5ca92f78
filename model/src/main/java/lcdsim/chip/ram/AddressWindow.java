package lcdsim.chip.ram;

import lcdsim.Picture;
import lcdsim.io.InputException;

/** An address that walks through a rectangle of RAM and wraps at its edges. A row may be a page. */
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
  private boolean rowsDescend;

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

  /** In column addresses. */
  public int width() {
    return lastColumn - firstColumn + 1;
  }

  public int height() {
    return lastRow - firstRow + 1;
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

  /** Makes the row count down, from the last to the first. */
  public void setRowsDescend(boolean descend) {
    rowsDescend = descend;
  }

  public void setColumn(int newColumn) {
    column = newColumn;
  }

  public void setRow(int newRow) {
    row = newRow;
  }

  /** Whether the next step wraps the part of the address that moves first. */
  public boolean isAtEdge(boolean rowFirst) {
    return rowFirst ? isAtFinalRow() : column >= lastColumn;
  }

  public void advance(boolean rowFirst) {
    boolean wraps = isAtEdge(rowFirst);
    if (rowFirst || wraps) {
      row = nextRow();
    }
    if (!rowFirst || wraps) {
      column = column >= lastColumn ? firstColumn : column + 1;
    }
  }

  /** Sends a picture in the order that the address moves, with white to fill each run. */
  public void draw(Picture picture, boolean rowFirst, Packer packer) {
    int columns = width();
    int rows = height();
    if (picture.width() > 3 * columns || picture.height() > rows) {
      throw new InputException(
          "the " + picture + " does not fit into the window of " + 3 * columns + " x " + rows);
    }
    int cells = rowFirst ? rows * ((picture.width() + 2) / 3) : columns * picture.height();
    for (int cell = 0; cell < cells; cell++) {
      int x = 3 * (rowFirst ? cell / rows : cell % columns);
      int y = rowFirst ? cell % rows : cell / columns;
      packer.send(grey(picture, x, y), grey(picture, x + 1, y), grey(picture, x + 2, y));
    }
  }

  private static int grey(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.grey(x, y) : WHITE;
  }

  private boolean isAtFinalRow() {
    return rowsDescend ? row <= firstRow : row >= lastRow;
  }

  private int nextRow() {
    if (isAtFinalRow()) {
      return rowsDescend ? lastRow : firstRow;
    }
    return rowsDescend ? row - 1 : row + 1;
  }
}
