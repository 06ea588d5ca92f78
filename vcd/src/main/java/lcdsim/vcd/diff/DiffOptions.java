package lcdsim.vcd.diff;

import java.util.List;
import java.util.Map;

/**
 * What to compare, and how closely.
 *
 * @param names signals of A and their partners in B, each by its path or the end of it
 * @param globs if there are any, only signals whose name or path matches one; {@code *} stands for
 *     any text and {@code ?} for one character
 * @param tolerancePs how far apart the two files may make the same change
 */
public record DiffOptions(Map<String, String> names, List<String> globs, long tolerancePs) {
  /** Every signal in common, at exactly the same times. */
  public static final DiffOptions EXACT = new DiffOptions(Map.of(), List.of(), 0);
}
