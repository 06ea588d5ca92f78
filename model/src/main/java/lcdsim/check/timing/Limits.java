package lcdsim.check.timing;

import java.util.List;
import java.util.Optional;

/** The figures that hold for one chip on one bus at one supply. */
public record Limits(List<Bound> bounds, List<Unchecked> unchecked) {
  /** Something that the checker cannot see, and why. */
  public record Unchecked(String what, String why) {}

  public Optional<Bound> find(Limit limit, boolean maximum) {
    for (Bound bound : bounds) {
      if (bound.limit() == limit && bound.isMaximum() == maximum) {
        return Optional.of(bound);
      }
    }
    return Optional.empty();
  }

  /** The minimum, or 0 if the table has none. */
  public long least(Limit limit) {
    return figure(find(limit, false));
  }

  /** The maximum, or 0 if the table has none. */
  public long most(Limit limit) {
    return figure(find(limit, true));
  }

  private static long figure(Optional<Bound> bound) {
    return bound.isPresent() ? bound.get().ps() : 0;
  }
}
