package lcdsim.panel;

import java.util.BitSet;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.ram.PixelRam;

/** Finds drawing in RAM that the glass does not show. */
final class OffGlass {
  /** Fills, padding and borders have straight edges. So many corners are part of a picture. */
  private static final int MIN_CORNERS = 4;

  private OffGlass() {}

  static void check(GlassMap glass, int chip, long since, Findings findings) {
    if (!glass.panel().isDescribed() || !glass.showsRam(chip)) {
      return;
    }
    PixelRam ram = glass.ramOf(chip);
    BitSet shownRows = glass.shownRows(chip);
    BitSet shownColumns = glass.shownColumns(chip);
    shownColumns.set(Math.max(0, shownColumns.nextSetBit(0)), shownColumns.length());
    BitSet columns = new BitSet();
    BitSet rows = new BitSet();
    int corners = 0;
    for (int y = 1; y < glass.pictureRows(); y++) {
      for (int x = 1; x < ram.width(); x++) {
        boolean isOff =
            (!shownRows.get(y) && !shownRows.get(y - 1))
                || (!shownColumns.get(x) && !shownColumns.get(x - 1));
        if (isOff && isCorner(ram, x, y)) {
          columns.set(x);
          rows.set(y);
          corners++;
        }
      }
    }
    if (corners >= MIN_CORNERS) {
      findings.reportState(
          since,
          Rule.OFF_GLASS,
          "chip " + chip,
          "part of the picture is drawn outside the glass, within "
              + glass.segs(chip, columns)
              + " and "
              + GlassMap.span("RAM rows ", rows, 0),
          "The glass shows "
              + (shownColumns.isEmpty() || shownRows.isEmpty()
                  ? "none of this RAM"
                  : glass.segs(chip, shownColumns)
                      + " and "
                      + GlassMap.span("RAM rows ", shownRows, 0))
              + ". Check the window, start line and mirroring: a mirror turns the whole RAM, not the glass's part of it.");
    }
  }

  /**
   * Whether the four pixels up to this one are written, and are neither two equal rows nor two
   * equal columns.
   */
  private static boolean isCorner(PixelRam ram, int x, int y) {
    int topLeft = ram.get(x - 1, y - 1);
    int topRight = ram.get(x, y - 1);
    int bottomLeft = ram.get(x - 1, y);
    int bottomRight = ram.get(x, y);
    boolean written =
        Math.min(Math.min(topLeft, topRight), Math.min(bottomLeft, bottomRight))
            != PixelRam.UNWRITTEN;
    return written
        && !(topLeft == topRight && bottomLeft == bottomRight)
        && !(topLeft == bottomLeft && topRight == bottomRight);
  }
}
