package lcdsim.check.timing;

import java.util.OptionalLong;

/**
 * How close the input came to one limit.
 *
 * @param worstPs empty if the input never showed the interval
 */
public record Margin(Bound bound, OptionalLong worstPs, Status status) {
  /** The verdict on one limit. */
  public enum Status {
    MET,
    UNRESOLVED,
    BROKEN,
    NOT_SEEN
  }

  /** Negative where the worst interval is beyond the limit. */
  public OptionalLong marginPs() {
    if (worstPs.isEmpty()) {
      return worstPs;
    }
    long above = worstPs.getAsLong() - bound.ps();
    return OptionalLong.of(bound.isMaximum() ? -above : above);
  }
}
