package lcdsim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One thing that is wrong, with its repeats folded in. Only lcdsim implements this. */
public interface Finding {
  /** A datasheet symbol such as {@code tSCYC}, or a rule such as {@code no-picture}. */
  String rule();

  /** How much it weighs. */
  Severity severity();

  /** How often it happened. */
  long count();

  /** When it first happened, in picoseconds of the input's own time. */
  long firstPs();

  /** For a timing rule, the limit. */
  OptionalLong limitPs();

  /** For a timing rule, the interval furthest beyond the limit. */
  OptionalLong worstPs();

  /** What is wrong. */
  String message();

  /** What to change. */
  String hint();

  /** The rule of the finding that explains this one, such as {@code swapped-pins}, if one does. */
  default Optional<String> cause() {
    return Optional.empty();
  }

  /** The pins concerned, such as {@code A0} or {@code D3}; empty if the finding names none. */
  default List<String> pins() {
    return List.of();
  }
}
