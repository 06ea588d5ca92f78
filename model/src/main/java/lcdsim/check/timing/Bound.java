package lcdsim.check.timing;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Units;

/**
 * One figure of an AC table.
 *
 * @param table where it stands, as in {@code ST7586S, 4-line SPI, 1.8 V table}
 * @param isSecondHand whether the figure is from a source other than the datasheet, so that
 *     breaking it is a warning
 * @param relaxations the looser figures of other revisions of the datasheet
 */
public record Bound(
    Limit limit,
    boolean isMaximum,
    long ps,
    String table,
    boolean isSecondHand,
    List<Relaxation> relaxations) {
  /** What another revision asks for in place of this figure. */
  public record Relaxation(String revision, Bound bound) {}

  public Bound(Limit limit, boolean isMaximum, long ps, String table, boolean isSecondHand) {
    this(limit, isMaximum, ps, table, isSecondHand, List.of());
  }

  /** By how much an interval is on the legal side; negative if it breaks the figure. */
  long marginOf(long interval) {
    return isMaximum ? ps - interval : interval - ps;
  }

  /** This figure, knowing of that revision's if it is looser. */
  Bound besides(String revision, Bound other) {
    if (other.marginOf(ps) <= 0) {
      return this;
    }
    List<Relaxation> all = new ArrayList<>(relaxations);
    all.add(new Relaxation(revision, other));
    return new Bound(limit, isMaximum, ps, table, isSecondHand, List.copyOf(all));
  }

  /** As in {@code at least 200 ns}. */
  public String demand() {
    return (isMaximum ? "at most " : "at least ") + Units.time(ps);
  }
}
