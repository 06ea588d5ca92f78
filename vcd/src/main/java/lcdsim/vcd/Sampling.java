package lcdsim.vcd;

/**
 * How finely a file knows its times.
 *
 * @param periodPs the sample period, rounded up; 0 where times are exact, as a simulator's are
 */
public record Sampling(long periodPs, Origin origin) {
  public static final Sampling EXACT = new Sampling(0, Origin.EXACT);

  /** Where the period comes from. */
  public enum Origin {
    EXACT,
    STATED,
    INFERRED,
    OPTION
  }
}
