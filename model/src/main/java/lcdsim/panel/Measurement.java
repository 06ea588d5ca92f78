package lcdsim.panel;

import lcdsim.Picture;

/** The voltage across every pad crossing, COM − SEG, over some whole frames. */
public final class Measurement {
  private final int segs;
  private final double[] meanSquares;
  private final double[] comMeans;
  private final double[] segMeans;
  private final double onMeanSquare;
  private final double offMeanSquare;

  Measurement(double[] meanSquares, double[] comMeans, double[] segMeans, double on, double off) {
    this.segs = segMeans.length;
    this.meanSquares = meanSquares;
    this.comMeans = comMeans;
    this.segMeans = segMeans;
    onMeanSquare = on;
    offMeanSquare = off;
  }

  /** What a glass with no voltage across it measures. */
  public static Measurement undriven(int segs, int coms) {
    return new Measurement(new double[segs * coms], new double[coms], new double[segs], 0, 0);
  }

  public double rms(int seg, int com) {
    return Math.sqrt(Math.max(0, meanSquares[com * segs + seg]));
  }

  public double dc(int seg, int com) {
    return comMeans[com] - segMeans[seg];
  }

  /** What these settings give a pixel that is fully on; 0 on an undriven glass. */
  public double onRms() {
    return Math.sqrt(onMeanSquare);
  }

  public double offRms() {
    return Math.sqrt(offMeanSquare);
  }

  /** The largest magnitude of DC on the glass. */
  public double worstDc(Panel panel) {
    double worst = 0;
    for (int y = 0; y < panel.height(); y++) {
      for (int x = 0; x < panel.width(); x++) {
        worst = Math.max(worst, Math.abs(dc(panel.seg(x), panel.com(y))));
      }
    }
    return worst;
  }

  /** Grey is linear in the mean square, from 0 for fully on to 255 for off or less. */
  public Picture picture(Panel panel) {
    double range = onMeanSquare - offMeanSquare;
    return Picture.of(
        panel.width(),
        panel.height(),
        (x, y) -> {
          double belowOn = onMeanSquare - meanSquares[panel.com(y) * segs + panel.seg(x)];
          return range <= 0 ? 255 : (int) Math.round(255 * Math.min(1, belowOn / range));
        });
  }
}
