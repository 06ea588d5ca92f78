package lcdsim.chip.st7539;

/** The ST7539's RAM address, and its eight ways of moving on. MX doubles them to sixteen. */
final class Address {
  static final int ICON_PAGE = 8;
  private static final int LAST_PAGE = 7;
  private static final int LAST_COLUMN = St7539.SEGS - 1;

  int column;
  int page;
  private boolean wraps;
  private boolean pageFirst;
  private boolean pageDown;

  void reset() {
    column = 0;
    page = 0;
    setControl(1);
  }

  /** AC[2:0]. */
  void setControl(int control) {
    wraps = (control & 1) != 0;
    pageFirst = (control & 2) != 0;
    pageDown = (control & 4) != 0;
  }

  boolean wraps() {
    return wraps;
  }

  void advance() {
    boolean atBoundary = pageFirst ? pageAtBoundary() : column == LAST_COLUMN;
    if (atBoundary && !wraps) {
      return;
    }
    if (atBoundary || pageFirst) {
      stepPage();
    }
    if (atBoundary || !pageFirst) {
      column = column == LAST_COLUMN ? 0 : column + 1;
    }
  }

  private boolean pageAtBoundary() {
    return pageDown ? page == 0 : page >= LAST_PAGE;
  }

  private void stepPage() {
    if (pageAtBoundary()) {
      page = pageDown ? LAST_PAGE : 0;
    } else {
      page += pageDown ? -1 : 1;
    }
  }
}
