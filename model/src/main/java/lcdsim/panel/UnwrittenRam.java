package lcdsim.panel;

import java.util.Arrays;
import java.util.BitSet;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.scan.FramePlan;

/** Finds the pixels on the glass whose RAM was never written. */
public final class UnwrittenRam {
  private UnwrittenRam() {}

  /** {@code firstSeg} is the panel's number for this chip's SEG0. */
  public static void check(Chip chip, int firstSeg, Panel panel, Findings findings) {
    FramePlan plan = chip.currentPlan();
    if (chip.blank().isPresent() || !plan.showsRam()) {
      return;
    }
    PixelRam ram = chip.scan().drive().ram();
    int[] rowOnCom = new int[ram.height()];
    Arrays.fill(rowOnCom, FramePlan.BLANK);
    for (int line = 0; line < plan.lines(); line++) {
      rowOnCom[plan.com(line)] = plan.row(line);
    }
    if (chip.board().spec().hasIconLine() && !panel.isDescribed()) {
      rowOnCom[ram.height() - 1] = FramePlan.BLANK;
    }
    BitSet segs = new BitSet();
    BitSet coms = new BitSet();
    int pixels = 0;
    for (int y = 0; y < panel.height(); y++) {
      int row = rowOnCom[panel.com(y)];
      for (int x = 0; x < panel.width() && row != FramePlan.BLANK; x++) {
        int seg = panel.seg(x) - firstSeg;
        if (seg >= 0 && seg < ram.width() && ram.get(seg, row) == PixelRam.UNWRITTEN) {
          segs.set(panel.seg(x));
          coms.set(panel.com(y));
          pixels++;
        }
      }
    }
    if (pixels > 0) {
      findings.reportState(
          chip.lastTransferAt(),
          Rule.UNWRITTEN_RAM,
          "from SEG" + firstSeg,
          pixels
              + " pixels show RAM that was never written, within "
              + span("SEG", segs)
              + " and "
              + span("COM", coms),
          "Real RAM starts as noise. Check start line, mirroring and offsets"
              + (panel.isDescribed() ? "." : "; if the glass is smaller, give its --panel."));
    }
  }

  private static String span(String kind, BitSet pads) {
    return kind + pads.nextSetBit(0) + ".." + (pads.length() - 1);
  }
}
