package lcdsim.input.analog;

/**
 * How far one channel's samples stray from the true voltage, by noise and by the converter's steps.
 * Both show as small reversals of direction, which an edge does not have.
 */
final class NoiseEstimate {
  /** The mean reversal is about one standard deviation of Gaussian noise, or one step. */
  private static final double BOUND_IN_MEAN_REVERSALS = 2;

  private double lastStep;
  private double reversalSum;
  private long reversals;

  /** Takes the difference of two successive samples between which no threshold lies. */
  void step(double volts) {
    if (volts * lastStep < 0) {
      reversalSum += Math.min(Math.abs(volts), Math.abs(lastStep));
      reversals++;
    }
    lastStep = volts == 0 ? lastStep : volts;
  }

  /** Call it when the signal crosses a threshold: a reversal right after an edge is not noise. */
  void interrupt() {
    lastStep = 0;
  }

  double volts() {
    return reversals == 0 ? 0 : BOUND_IN_MEAN_REVERSALS * reversalSum / reversals;
  }
}
