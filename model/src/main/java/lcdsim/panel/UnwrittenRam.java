package lcdsim.panel;

import java.util.BitSet;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.ram.PixelRam;

/** Finds the pixels on the glass whose RAM was never written. */
final class UnwrittenRam {
  private UnwrittenRam() {}

  static void check(GlassMap glass, int chip, long since, Findings findings) {
    Panel panel = glass.panel();
    BitSet columns = new BitSet();
    BitSet coms = new BitSet();
    int pixels = 0;
    for (int y = 0; y < panel.height(); y++) {
      boolean counts = panel.isDescribed() || panel.com(y) < glass.pictureRows();
      for (int x = 0; x < panel.width() && counts; x++) {
        if (glass.chipOf(x) == chip && glass.isUnwritten(x, y)) {
          columns.set(glass.ramColumn(x));
          coms.set(panel.com(y));
          pixels++;
        }
      }
    }
    if (pixels > 0) {
      findings.reportState(
          since,
          Rule.UNWRITTEN_RAM,
          pixels + " of chip " + chip,
          pixels
              + " pixels show RAM that was never written, within "
              + glass.segs(chip, columns)
              + " and "
              + GlassMap.span("COM", coms, 0)
              + writtenBeside(glass, chip),
          "Real RAM starts as noise. Check start line, mirroring and offsets"
              + (panel.isDescribed() ? "." : "; if the glass is smaller, give its --panel."));
    }
  }

  /** What was written in place of the missing pixels shows which offset is wrong. */
  private static String writtenBeside(GlassMap glass, int chip) {
    PixelRam ram = glass.ramOf(chip);
    BitSet columns = new BitSet();
    BitSet rows = new BitSet();
    for (int y = 0; y < glass.pictureRows(); y++) {
      for (int x = 0; x < ram.width(); x++) {
        if (ram.get(x, y) != PixelRam.UNWRITTEN) {
          columns.set(x);
          rows.set(y);
        }
      }
    }
    BitSet shown = glass.shownColumns(chip);
    // Pads that are left out between wired ones are no offset.
    columns.clear(Math.max(0, shown.nextSetBit(0)), shown.length());
    rows.andNot(glass.shownRows(chip));
    return (columns.isEmpty() ? "" : "; " + areOff(columns, "column", glass.segs(chip, columns)))
        + (rows.isEmpty() ? "" : "; " + areOff(rows, "row", GlassMap.span("RAM rows ", rows, 0)));
  }

  private static String areOff(BitSet members, String kind, String span) {
    int count = members.cardinality();
    return count
        + " written "
        + kind
        + (count == 1 ? " is" : "s are")
        + " off the glass, within "
        + span;
  }
}
