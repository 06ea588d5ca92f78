package lcdsim.output.excerpt;

import java.util.List;

/**
 * The pins around a finding's first occurrence. Times are the input's own.
 *
 * @param steps the first gives the levels that the excerpt begins with
 * @param startPs where the offending interval begins; {@code endPs} if the finding has none
 */
public record Excerpt(List<Step> steps, long startPs, long endPs) {
  /**
   * The pins from that time on, as words of {@link lcdsim.bus.Pins}.
   *
   * @param busy the pins whose changes up to the next step were left out
   */
  public record Step(long ps, int value, int unknown, int busy) {}
}
