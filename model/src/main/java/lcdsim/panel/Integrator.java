package lcdsim.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import lcdsim.chip.Chip;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.PadRow;
import lcdsim.chip.scan.Scan;

/**
 * Integrates COM − SEG and its square over time, for every crossing.
 *
 * <p>Nearly all COMs are at one level at any moment. So each SEG is integrated once against that
 * common level, and only the few other COMs add their difference from it.
 */
public final class Integrator {
  private final byte[] comLevels;
  private final byte[] segLevels;
  private final double[] volts;
  private final double[] byLevel;
  private final int[] comsAtLevel;
  private final double[] commonSquares;
  private final double[] extraSquares;
  private final double[] comSums;
  private final double[] segSums;
  private double duration;

  /** For that many chips side by side, each with such a drive. */
  Integrator(Drive drive, int chips) {
    this(chips * drive.ram().width(), drive.ram().height(), drive.levels().count());
  }

  public Integrator(int segs, int coms, int levels) {
    comLevels = new byte[coms];
    segLevels = new byte[segs];
    volts = new double[levels];
    byLevel = new double[levels];
    comsAtLevel = new int[levels];
    commonSquares = new double[segs];
    extraSquares = new double[segs * coms];
    comSums = new double[coms];
    segSums = new double[segs];
  }

  static List<Scan> scansOf(List<Chip> chips) {
    List<Scan> scans = new ArrayList<>();
    for (Chip chip : chips) {
      scans.add(chip.scan());
    }
    return scans;
  }

  /** Takes the levels that hold from now on. The first scan's COMs cross every scan's SEGs. */
  void hold(List<Scan> scans, Rails rails) {
    scans.get(0).pads().com().unpack(comLevels, 0);
    for (int i = 0; i < scans.size(); i++) {
      PadRow seg = scans.get(i).pads().seg();
      seg.unpack(segLevels, i * seg.count());
    }
    for (int level = 0; level < volts.length; level++) {
      volts[level] = rails.volts(level);
    }
  }

  /** The same from each pad's level code, and the voltage of each level. */
  public void hold(IntUnaryOperator levelOfSeg, IntUnaryOperator levelOfCom, double[] levelVolts) {
    for (int seg = 0; seg < segLevels.length; seg++) {
      segLevels[seg] = (byte) levelOfSeg.applyAsInt(seg);
    }
    for (int com = 0; com < comLevels.length; com++) {
      comLevels[com] = (byte) levelOfCom.applyAsInt(com);
    }
    System.arraycopy(levelVolts, 0, volts, 0, volts.length);
  }

  /** The held levels have lasted that long. */
  public void add(double time) {
    duration += time;
    int common = commonestComLevel();
    for (int level = 0; level < volts.length; level++) {
      byLevel[level] = time * square(volts[common] - volts[level]);
    }
    for (int seg = 0; seg < segLevels.length; seg++) {
      commonSquares[seg] += byLevel[segLevels[seg]];
      segSums[seg] += time * volts[segLevels[seg]];
    }
    for (int com = 0; com < comLevels.length; com++) {
      comSums[com] += time * volts[comLevels[com]];
      if (comLevels[com] != common) {
        addDifference(com, volts[common], time);
      }
    }
  }

  public Measurement result(double onMeanSquare, double offMeanSquare) {
    double[] meanSquares = new double[extraSquares.length];
    for (int i = 0; i < meanSquares.length; i++) {
      meanSquares[i] = (commonSquares[i % commonSquares.length] + extraSquares[i]) / duration;
    }
    return new Measurement(meanSquares, mean(comSums), mean(segSums), onMeanSquare, offMeanSquare);
  }

  private void addDifference(int com, double commonVolts, double time) {
    for (int level = 0; level < volts.length; level++) {
      double own = square(volts[comLevels[com]] - volts[level]);
      byLevel[level] = time * (own - square(commonVolts - volts[level]));
    }
    for (int seg = 0, row = com * segLevels.length; seg < segLevels.length; seg++) {
      extraSquares[row + seg] += byLevel[segLevels[seg]];
    }
  }

  private int commonestComLevel() {
    Arrays.fill(comsAtLevel, 0);
    int common = 0;
    for (byte level : comLevels) {
      common = ++comsAtLevel[level] > comsAtLevel[common] ? level : common;
    }
    return common;
  }

  private double[] mean(double[] sums) {
    double[] means = new double[sums.length];
    Arrays.setAll(means, i -> sums[i] / duration);
    return means;
  }

  private static double square(double value) {
    return value * value;
  }
}
