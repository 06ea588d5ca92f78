package lcdsim;

import java.util.Locale;

/** How much a finding weighs. */
public enum Severity {
  /** A broken limit or a lost transfer. */
  ERROR,
  /** Against the datasheet, or a likely cause of a wrong picture, but no transfer was lost. */
  WARNING,
  /** The capture is sampled too coarsely to tell. */
  UNRESOLVED;

  /** The name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
