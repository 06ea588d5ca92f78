package lcdsim.vcd.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a comparison, which stops at the first difference.
 *
 * @param difference null if the files agree
 * @param signals how many pairs of signals were compared
 * @param changes how many changes were found in both files
 * @param onlyInA the paths of signals without a partner; they make no difference
 * @param earlyEnd null if the files end together, or the comparison stopped before either did
 */
public record DiffResult(
    @Nullable Difference difference,
    int signals,
    long changes,
    List<String> onlyInA,
    List<String> onlyInB,
    @Nullable EarlyEnd earlyEnd) {

  /**
   * The earliest change that one file has and the other lacks. Signals are given by path. Names and
   * values are the files' own text: show them through {@link lcdsim.io.Text}.
   *
   * @param afterEnd whether the other file had already ended
   */
  public record Difference(
      long timePs,
      String signalA,
      String signalB,
      String valueA,
      String valueB,
      boolean afterEnd) {}

  /** The file that ends first, and its last time. That alone is no difference. */
  public record EarlyEnd(String source, long timePs) {}

  public boolean isEqual() {
    return difference == null;
  }
}
