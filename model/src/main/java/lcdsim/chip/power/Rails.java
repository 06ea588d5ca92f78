package lcdsim.chip.power;

import java.util.Arrays;

/** The voltage of each level. */
public final class Rails {
  private final double vop;
  private final double[] intended;
  private final double[] actual;

  /** Rails that are all up, lowest first. {@code vop} is the figure that reports show. */
  public Rails(double vop, double... intended) {
    this(vop, intended.clone(), intended.clone());
  }

  private Rails(double vop, double[] intended, double[] actual) {
    this.vop = vop;
    this.intended = intended;
    this.actual = actual;
  }

  /** A copy with each level at 0 V unless its flag is set. */
  public Rails upIf(boolean... up) {
    double[] volts = actual.clone();
    for (int level = 0; level < volts.length; level++) {
      volts[level] = up[level] ? volts[level] : 0;
    }
    return new Rails(vop, intended, volts);
  }

  public Rails allUpIf(boolean up) {
    return up ? this : new Rails(vop, intended, new double[intended.length]);
  }

  public double vop() {
    return vop;
  }

  public double volts(int level) {
    return actual[level];
  }

  /** What the level would be with every power stage running. */
  public double intendedVolts(int level) {
    return intended[level];
  }

  public boolean allUp() {
    return Arrays.equals(intended, actual);
  }

  public boolean sameVoltsAs(Rails other) {
    return Arrays.equals(actual, other.actual);
  }
}
