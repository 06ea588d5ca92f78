package lcdsim.check.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The figures that hold for one chip on one bus at one supply. */
public record Limits(List<Bound> bounds, List<Unchecked> unchecked) {
  /** Something that the checker cannot see, and why. */
  public record Unchecked(String what, String why) {
    /** A capture in volts replaces this one, and the next. */
    public static final Unchecked EDGE_TIMES =
        new Unchecked("rise and fall times", "a digital input has none");

    public static final Unchecked BUS_CAPACITANCE =
        new Unchecked("bus capacitance", "a digital input has none");

    public Unchecked because(String otherWhy) {
      return new Unchecked(what, otherWhy);
    }
  }

  public Optional<Bound> find(Limit limit, boolean maximum) {
    for (Bound bound : bounds) {
      if (bound.limit() == limit && bound.isMaximum() == maximum) {
        return Optional.of(bound);
      }
    }
    return Optional.empty();
  }

  /** The same limits, each knowing where that revision of the datasheet is looser. */
  public Limits besides(String revision, Limits others) {
    List<Bound> compared = new ArrayList<>();
    for (Bound bound : bounds) {
      Optional<Bound> other = others.find(bound.limit(), bound.isMaximum());
      compared.add(other.isPresent() ? bound.besides(revision, other.get()) : bound);
    }
    return new Limits(List.copyOf(compared), unchecked);
  }

  /** The minimum, or 0 if the table has none. */
  public long min(Limit limit) {
    return figure(find(limit, false));
  }

  /** The maximum, or 0 if the table has none. */
  public long max(Limit limit) {
    return figure(find(limit, true));
  }

  /**
   * How late the chip sees a change of SCL or SDA, which must outlast a spike; 0 without a filter.
   */
  public long spikeFilterDelay() {
    long longestSpike = max(Limit.T_SW);
    return longestSpike == 0 ? 0 : longestSpike + 1;
  }

  private static long figure(Optional<Bound> bound) {
    return bound.isPresent() ? bound.get().ps() : 0;
  }
}
