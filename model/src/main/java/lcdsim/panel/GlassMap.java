package lcdsim.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdsim.chip.Chip;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;

/** Which RAM pixel each pixel of the glass shows, under the registers in force. */
public final class GlassMap {
  private final List<Chip> chips;
  private final Panel panel;
  private final int segsOfChip;
  private final int[][] rowOnCom;

  /** The master comes first. */
  public GlassMap(List<Chip> chips, Panel panel) {
    this.chips = chips;
    this.panel = panel;
    segsOfChip = ramOf(0).width();
    rowOnCom = new int[chips.size()][ramOf(0).height()];
    for (int chip = 0; chip < chips.size(); chip++) {
      Arrays.fill(rowOnCom[chip], FramePlan.BLANK);
      FramePlan plan = chips.get(chip).currentPlan();
      for (int line = 0; line < plan.lines() && showsRam(chip); line++) {
        rowOnCom[chip][plan.com(line)] = plan.row(line);
      }
    }
  }

  public Panel panel() {
    return panel;
  }

  int chips() {
    return chips.size();
  }

  PixelRam ramOf(int chip) {
    return chips.get(chip).scan().drive().ram();
  }

  boolean showsRam(int chip) {
    return chips.get(chip).blank().isEmpty() && chips.get(chip).currentPlan().showsRam();
  }

  /** The rows without the icon line, which few glasses have. */
  int pictureRows() {
    return ramOf(0).height() - (chips.get(0).board().spec().hasIconLine() ? 1 : 0);
  }

  int chipOf(int x) {
    return panel.seg(x) / segsOfChip;
  }

  int ramColumn(int x) {
    return panel.seg(x) % segsOfChip;
  }

  /** {@link FramePlan#BLANK} where the pixel shows no RAM. */
  int ramRow(int x, int y) {
    return rowOnCom[chipOf(x)][panel.com(y)];
  }

  boolean isUnwritten(int x, int y) {
    return ramRow(x, y) != FramePlan.BLANK
        && ramOf(chipOf(x)).get(ramColumn(x), ramRow(x, y)) == PixelRam.UNWRITTEN;
  }

  /** A chip's RAM columns that are on the glass. */
  BitSet shownColumns(int chip) {
    BitSet columns = new BitSet();
    for (int x = 0; x < panel.width(); x++) {
      if (chipOf(x) == chip) {
        columns.set(ramColumn(x));
      }
    }
    return columns;
  }

  BitSet shownRows(int chip) {
    BitSet rows = new BitSet();
    for (int y = 0; y < panel.height(); y++) {
      int row = rowOnCom[chip][panel.com(y)];
      if (row != FramePlan.BLANK) {
        rows.set(row);
      }
    }
    return rows;
  }

  /** As in {@code SEG0..3}; a slave's SEGs count on from its master's. */
  String segs(int chip, BitSet columns) {
    return span("SEG", columns, chip * segsOfChip);
  }

  static String span(String kind, BitSet members, int offset) {
    return kind + (offset + members.nextSetBit(0)) + ".." + (offset + members.length() - 1);
  }
}
