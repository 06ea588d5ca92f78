package lcdsim;

import java.util.Locale;

/** How much a finding weighs. */
public enum Severity {
  /** A broken limit or a lost transfer. */
  ERROR,
  /** Against the datasheet, or a likely cause of a wrong picture, but no transfer was lost. */
  WARNING,
  /**
   * The input cannot tell: its sampling is too coarse, or the finding rests on a doubtful
   * assumption.
   */
  UNRESOLVED;

  /** The name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
