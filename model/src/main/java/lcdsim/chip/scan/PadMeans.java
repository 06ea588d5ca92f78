package lcdsim.chip.scan;

import java.util.Arrays;
import java.util.BitSet;
import lcdsim.chip.power.Rails;
import lcdsim.chip.ram.PixelRam;

/**
 * The mean voltage of each pad over time, against any one reference. A pixel's DC is its COM's mean
 * less its SEG's.
 */
public final class PadMeans {
  final double[] coms;
  final double[] segs;

  private PadMeans(double[] coms, double[] segs) {
    this.coms = coms;
    this.segs = segs;
  }

  static PadMeans zero(PixelRam ram) {
    return new PadMeans(new double[ram.height()], new double[ram.width()]);
  }

  /** The means of pads that stay at their present levels. */
  public static PadMeans of(Pads pads, Rails rails) {
    PadMeans means = new PadMeans(new double[pads.com().count()], new double[pads.seg().count()]);
    Arrays.setAll(means.coms, com -> rails.volts(pads.com().level(com)));
    Arrays.setAll(means.segs, seg -> rails.volts(pads.seg().level(seg)));
    return means;
  }

  /** The largest magnitude of DC where those pads cross. */
  public double worstDc(BitSet wiredComs, BitSet wiredSegs) {
    double comAbove = highest(coms, wiredComs, 1) + highest(segs, wiredSegs, -1);
    double segAbove = highest(segs, wiredSegs, 1) + highest(coms, wiredComs, -1);
    return Math.max(0, Math.max(comAbove, segAbove));
  }

  private static double highest(double[] volts, BitSet pads, int sign) {
    double max = Double.NEGATIVE_INFINITY;
    for (int pad = pads.nextSetBit(0); pad >= 0; pad = pads.nextSetBit(pad + 1)) {
      max = Math.max(max, sign * volts[pad]);
    }
    return max;
  }
}
