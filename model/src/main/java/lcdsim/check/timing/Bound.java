package lcdsim.check.timing;

import lcdsim.io.Units;

/**
 * One figure of an AC table.
 *
 * @param table where it stands, as in {@code ST7586S, 4-line SPI, 1.8 V table}
 * @param isSecondHand whether the figure is from a source other than the datasheet, so that
 *     breaking it is a warning
 */
public record Bound(Limit limit, boolean isMaximum, long ps, String table, boolean isSecondHand) {
  /** As in {@code at least 200 ns}. */
  public String demand() {
    return (isMaximum ? "at most " : "at least ") + Units.time(ps);
  }
}
