package lcdsim.chip;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Severity;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.kernel.Time;

/**
 * Collects what is wrong with the state that a chip is in. {@link StateJudge} decides what is
 * reported.
 */
public final class Audit {
  /** How long a state may be wrong while firmware sends one setting after the other. */
  static final long GRACE = Time.ms(10);

  /** Keeps a voltage that is exactly at its limit from failing on a rounding error. */
  private static final double TOLERANCE = 1e-9;

  /** A finding, if the state lasts for {@code gracePs} or to the end of the input. */
  record Fault(
      Rule rule, Severity severity, String subject, String message, String hint, long gracePs) {
    String key() {
      return rule.id() + severity.id() + subject;
    }
  }

  /**
   * The magnitudes that a rail may have: from {@code min} to {@code max} to work, and up to {@code
   * absolute} to survive.
   */
  public record Range(double min, double max, double absolute) {
    /** For a rail without an absolute maximum of its own. */
    public static Range toWork(double min, double max) {
      return new Range(min, max, Double.POSITIVE_INFINITY);
    }
  }

  private final Board board;
  private final boolean shown;
  private final List<Fault> faults = new ArrayList<>();

  Audit(Board board, boolean shown) {
    this.board = board;
    this.shown = shown;
  }

  /**
   * Whether the settings are on the glass: the scan runs, the display is on and every rail is up.
   */
  public boolean isShown() {
    return shown;
  }

  public void report(Rule rule, String subject, String message, String hint) {
    add(new Fault(rule, rule.severity(), subject, message, hint, GRACE));
  }

  /**
   * Checks a rail against its range, at the board's voltage if the board supplies it. A rail may be
   * too low while the glass is off, as it is during power-up.
   */
  public void rail(String name, double volts, Range range, String hint) {
    double actual = board.supplied(name, volts);
    double size = Math.abs(actual);
    boolean external = board.supplies(name);
    if (size > range.absolute() + TOLERANCE) {
      voltage(name, actual, "past its absolute maximum of ", range.absolute(), external, hint);
    } else if (size > range.max() + TOLERANCE) {
      voltage(name, actual, "past its limit of ", range.max(), external, hint);
    } else if (shown && size < range.min() - TOLERANCE) {
      voltage(name, actual, "short of its limit of ", range.min(), false, hint);
    }
  }

  /** Checks that the board does not supply a rail whose built-in source is on. */
  public void oneSource(String rail, String stage, boolean stageIsOn) {
    if (stageIsOn && board.supplies(rail)) {
      report(
          Rule.VOLTAGE_RANGE,
          rail + " sources",
          "the board supplies " + rail + " while its built-in source is on",
          "Turn " + stage + " off, or take the external supply away.");
    }
  }

  /** {@code reach} is what a lossless booster would give. */
  public void booster(double needed, double reach, String hint) {
    if (shown && needed > reach + TOLERANCE) {
      report(
          Rule.VOLTAGE_RANGE,
          "booster",
          "the booster must give "
              + Units.volts(needed)
              + " and reaches "
              + Units.volts(reach)
              + " at best",
          hint + board.analogVddRemark());
    }
  }

  /** Checks the supply and the temperature. */
  void ratings() {
    ChipSpec.Ratings ratings = board.spec().ratings();
    double vdd = board.vdd();
    if (vdd < ratings.minVdd() || vdd > ratings.maxVdd()) {
      String where =
          vdd > ratings.absoluteVdd()
              ? "past the absolute maximum of " + Units.volts(ratings.absoluteVdd())
              : "outside the operating range";
      atOnce(
          Rule.BOARD_VOLTAGE,
          "VDD",
          "a supply of " + Units.volts(vdd) + " is " + where,
          "The chip takes "
              + Units.volts(ratings.minVdd())
              + " to "
              + Units.volts(ratings.maxVdd())
              + ".");
    }
    if (board.temperature() < ratings.coldest() || board.temperature() > ratings.hottest()) {
      atOnce(
          Rule.BOARD_TEMPERATURE,
          "temperature",
          Units.trimmed(board.temperature(), 1) + " C is outside the operating range",
          "The chip is rated for " + ratings.coldest() + " to " + ratings.hottest() + " C.");
    }
  }

  void add(Fault fault) {
    faults.add(fault);
  }

  List<Fault> faults() {
    return faults;
  }

  private void atOnce(Rule rule, String subject, String message, String hint) {
    add(new Fault(rule, rule.severity(), subject, message, hint, 0));
  }

  private void voltage(
      String name, double volts, String relation, double limit, boolean atOnce, String hint) {
    String message =
        name
            + " is "
            + Units.volts(volts)
            + ", "
            + relation
            + Units.volts(Math.copySign(limit, volts));
    if (atOnce) {
      atOnce(Rule.BOARD_VOLTAGE, name + relation, message, "Change the board's supply.");
    } else {
      report(
          Rule.VOLTAGE_RANGE,
          name + relation,
          message,
          board.supplies(name) ? "Change the board's supply." : hint);
    }
  }
}
