package lcdsim.diagnose;

import java.util.Map;

/**
 * How often each bus pin has changed since the run began.
 *
 * @param isCut whether the counts cover only the start of the run
 */
public record EdgeCounts(Map<String, Integer> byPin, boolean isCut) {
  /** For a run whose edges are our own bus master's. */
  public static final EdgeCounts NONE = new EdgeCounts(Map.of(), false);
}
