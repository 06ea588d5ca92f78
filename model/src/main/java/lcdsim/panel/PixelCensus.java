package lcdsim.panel;

import java.util.Arrays;
import java.util.List;
import lcdsim.chip.Chip;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;

/**
 * The pixels of the glass, as the RAM and the registers have them. It does not matter whether the
 * chip drives the glass.
 *
 * @param on those with any darkness
 * @param unwritten those whose RAM was never written, which is noise on a real chip
 */
public record PixelCensus(int on, int off, int unwritten) {
  /** The master comes first. */
  public static PixelCensus of(List<Chip> chips, Panel panel) {
    int on = 0;
    int off = 0;
    int unwritten = 0;
    for (int index = 0; index < chips.size(); index++) {
      Chip chip = chips.get(index);
      PixelRam ram = chip.scan().drive().ram();
      FramePlan plan = chip.currentPlan();
      int[] columns = columnsOf(panel, index * ram.width(), ram.width());
      boolean[] isOn = plan.darkValues();
      for (int row : rowsOf(panel, plan, chip)) {
        if (row == FramePlan.BLANK || !plan.showsRam()) {
          boolean dark = row != FramePlan.BLANK && isOn[0];
          on += dark ? columns.length : 0;
          // Rows that are not scanned may not exist on a glass that is not described.
          off += dark || (row == FramePlan.BLANK && !panel.isDescribed()) ? 0 : columns.length;
          continue;
        }
        for (int column : columns) {
          int value = ram.get(column, row);
          if (value == PixelRam.UNWRITTEN) {
            unwritten++;
          } else if (isOn[value]) {
            on++;
          } else {
            off++;
          }
        }
      }
    }
    return new PixelCensus(on, off, unwritten);
  }

  /**
   * Whether the glass shows nothing though it is driven. Where it is not described, it may be just
   * the part that was written, if that is a fifth of the chip's area or more.
   */
  public boolean isAllOff(Panel panel) {
    return on == 0 && off > 0 && (unwritten == 0 || (!panel.isDescribed() && off >= unwritten / 4));
  }

  /** One chip's RAM columns that are on the glass. */
  private static int[] columnsOf(Panel panel, int firstSeg, int segs) {
    int[] columns = new int[panel.width()];
    int count = 0;
    for (int x = 0; x < panel.width(); x++) {
      int column = panel.seg(x) - firstSeg;
      if (column >= 0 && column < segs) {
        columns[count++] = column;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  /** The RAM row of each row of the glass. The icon line counts only on a described glass. */
  private static int[] rowsOf(Panel panel, FramePlan plan, Chip chip) {
    int[] rowOnCom = new int[chip.board().spec().coms()];
    Arrays.fill(rowOnCom, FramePlan.BLANK);
    for (int line = 0; line < plan.lines(); line++) {
      rowOnCom[plan.com(line)] = plan.row(line);
    }
    boolean skipsIcons = !panel.isDescribed() && chip.board().spec().hasIconLine();
    int[] rows = new int[panel.height() - (skipsIcons ? 1 : 0)];
    for (int y = 0; y < rows.length; y++) {
      rows[y] = rowOnCom[panel.com(y)];
    }
    return rows;
  }
}
