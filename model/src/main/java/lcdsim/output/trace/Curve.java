package lcdsim.output.trace;

import lcdsim.vcd.write.Variable;

/** A voltage that the save file draws, and the range that it covers in the trace. */
final class Curve {
  private final Variable variable;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  Curve(Variable variable) {
    this.variable = variable;
  }

  Variable variable() {
    return variable;
  }

  void set(double volts) {
    variable.setReal(volts);
    cover(volts);
  }

  /** For a variable that somebody else writes. */
  void cover(double volts) {
    min = Math.min(min, volts);
    max = Math.max(max, volts);
  }

  double span() {
    return Math.max(0, max - min);
  }
}
