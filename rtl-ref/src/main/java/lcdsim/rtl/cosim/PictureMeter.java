package lcdsim.rtl.cosim;

import java.util.Arrays;
import java.util.List;
import lcdsim.rtl.cosim.SampleLayout.Output;

/**
 * Integrates every pixel's voltage over one side's samples. It counts the selections of one COM, so
 * it finds whole frames at any phase and without {@code frame_o}.
 */
final class PictureMeter {
  /** Of each pixel, row by row, over a whole number of frames. */
  static final class Reading {
    final long lengthPs;
    final double[] rms;
    final double[] dc;

    private Reading(long lengthPs, int pixels) {
      this.lengthPs = lengthPs;
      rms = new double[pixels];
      dc = new double[pixels];
    }
  }

  private final List<Output> coms;
  private final List<Output> segs;
  private final Output countedCom;
  private final double[] volts;
  private final int highestLevel;

  /**
   * All but a few COMs share one level, so each column is integrated once against that level, and
   * only the rows that differ from it get corrections of their own.
   */
  private final double[] columnSums;

  private final double[] columnSquares;
  private final double[] sums;
  private final double[] squares;
  private final double[] segVolts;
  private final int[] comCodes;
  private final int[] comsAtLevel = new int[1 << SampleLayout.CODE_BITS];

  private boolean selected = true;
  private int selections;
  private long lengthPs;

  /** A code that is no level counts as 0 V. */
  PictureMeter(List<Output> coms, List<Output> segs, int countedCom, List<Double> levelVolts) {
    this.coms = coms;
    this.segs = segs;
    this.countedCom = coms.get(countedCom);
    volts = new double[comsAtLevel.length];
    Arrays.setAll(volts, code -> code < levelVolts.size() ? levelVolts.get(code) : 0);
    highestLevel = levelVolts.size() - 1;
    columnSums = new double[segs.size()];
    columnSquares = new double[segs.size()];
    sums = new double[coms.size() * segs.size()];
    squares = new double[sums.length];
    segVolts = new double[segs.size()];
    comCodes = new int[coms.size()];
  }

  /** Makes a COM that is selected in the first sample count as selected anew. */
  void assumeUnselected() {
    selected = false;
  }

  /** How often the COM has become selected. Integration starts with the first time. */
  int selections() {
    return selections;
  }

  /** Takes note of a sample that comes into force, and tells whether it selects the COM anew. */
  boolean enter(Samples samples, int sample) {
    long code = samples.value(sample, countedCom);
    boolean wasSelected = selected;
    selected = code == 0 || code == highestLevel;
    selections += selected && !wasSelected ? 1 : 0;
    return selected && !wasSelected;
  }

  void integrate(Samples samples, int sample, long ps) {
    if (selections == 0) {
      return;
    }
    lengthPs += ps;
    int commonCode = readComs(samples, sample);
    double common = volts[commonCode];
    for (int seg = 0; seg < segVolts.length; seg++) {
      segVolts[seg] = volts[(int) samples.value(sample, segs.get(seg))];
      double across = common - segVolts[seg];
      columnSums[seg] += across * ps;
      columnSquares[seg] += across * across * ps;
    }
    for (int com = 0; com < comCodes.length; com++) {
      if (comCodes[com] != commonCode) {
        correctRow(com * segVolts.length, volts[comCodes[com]], common, ps);
      }
    }
  }

  Reading read() {
    Reading reading = new Reading(lengthPs, sums.length);
    for (int pixel = 0; pixel < sums.length; pixel++) {
      int seg = pixel % segVolts.length;
      reading.rms[pixel] = Math.sqrt(Math.max(0, columnSquares[seg] + squares[pixel]) / lengthPs);
      reading.dc[pixel] = (columnSums[seg] + sums[pixel]) / lengthPs;
    }
    return reading;
  }

  /** Returns the code that most of them have. */
  private int readComs(Samples samples, int sample) {
    Arrays.fill(comsAtLevel, 0);
    int common = 0;
    for (int com = 0; com < comCodes.length; com++) {
      int code = (int) samples.value(sample, coms.get(com));
      comCodes[com] = code;
      common = ++comsAtLevel[code] > comsAtLevel[common] ? code : common;
    }
    return common;
  }

  private void correctRow(int firstPixel, double own, double common, long ps) {
    for (int seg = 0; seg < segVolts.length; seg++) {
      sums[firstPixel + seg] += (own - common) * ps;
      squares[firstPixel + seg] += (own - common) * (own + common - 2 * segVolts[seg]) * ps;
    }
  }
}
