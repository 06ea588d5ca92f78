package lcdsim.chip;

import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;

/** Collects what is wrong with a combination of settings. Each subject is reported once. */
public final class Audit {
  /** Keeps a voltage that is exactly at its limit from failing on a rounding error. */
  private static final double TOLERANCE = 1e-9;

  private final Findings findings;
  private final long since;

  Audit(Findings findings, long since) {
    this.findings = findings;
    this.since = since;
  }

  public void report(Rule rule, String subject, String message, String hint) {
    findings.reportState(since, rule, subject, message, hint);
  }

  public void voltage(String name, double volts, double least, double most, String hint) {
    boolean low = volts < least - TOLERANCE;
    if (low || volts > most + TOLERANCE) {
      String limit = low ? "at least " + Units.volts(least) : "at most " + Units.volts(most);
      report(
          Rule.VOLTAGE_RANGE, name, name + " is " + Units.volts(volts) + ", needs " + limit, hint);
    }
  }

  /** {@code reach} is what a lossless booster would give. */
  public void booster(double needed, double reach, String hint) {
    if (needed > reach + TOLERANCE) {
      report(
          Rule.VOLTAGE_RANGE,
          "booster",
          "the booster must give " + Units.volts(needed) + " and reaches " + Units.volts(reach),
          hint);
    }
  }
}
