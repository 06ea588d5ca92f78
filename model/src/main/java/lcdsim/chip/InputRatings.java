package lcdsim.chip;

import java.util.Optional;

/**
 * What a datasheet asks of the voltages on the bus pins, at one supply.
 *
 * @param vil the highest voltage that is read as low
 * @param vih the lowest voltage that is read as high
 * @param lowestVolts the absolute limit below ground
 * @param highestVolts the absolute limit above the supply
 * @param edges empty where the datasheet gives no rise and fall times
 */
public record InputRatings(
    double vil, double vih, double lowestVolts, double highestVolts, Optional<Edges> edges) {
  /** The limits of a rise or fall, which is timed between those two voltages. */
  public record Edges(long minPs, long maxPs, double lowVolts, double highVolts) {}

  /**
   * VIL lies {@code share} of the supply above ground and VIH as far below the supply; the absolute
   * limits lie {@code overshoot} volts outside both.
   */
  public static InputRatings of(double vdd, double share, double overshoot) {
    return new InputRatings(
        share * vdd, (1 - share) * vdd, -overshoot, vdd + overshoot, Optional.empty());
  }

  /**
   * A copy with edge limits, which are timed between {@code share} and 1 − {@code share} of the
   * supply.
   */
  public InputRatings withEdges(long minPs, long maxPs, double vdd, double share) {
    Edges limits = new Edges(minPs, maxPs, share * vdd, (1 - share) * vdd);
    return new InputRatings(vil, vih, lowestVolts, highestVolts, Optional.of(limits));
  }

  /** A copy whose upper absolute limit is at most that voltage. */
  public InputRatings cappedAt(double volts) {
    return new InputRatings(vil, vih, lowestVolts, Math.min(highestVolts, volts), edges);
  }
}
