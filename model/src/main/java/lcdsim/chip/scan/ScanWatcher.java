package lcdsim.chip.scan;

/** Someone who looks at a scan's outputs. */
public interface ScanWatcher {
  /**
   * Whether any of that span, a frame about to begin, is of interest. A frame that nobody wants
   * passes in a single event, without pad changes.
   */
  boolean wants(long from, long to);

  /** A frame has begun, watched or not. Its first {@link #padsChanged} follows. */
  default void frameBegan() {}

  /** The pads, FR or the scan position may have changed, or the scan has stopped. */
  void padsChanged();

  /** DCLK has fallen. */
  default void halfSlotPassed() {}
}
