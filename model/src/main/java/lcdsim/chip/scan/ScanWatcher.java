package lcdsim.chip.scan;

/** Follows a scan's outputs. */
public interface ScanWatcher {
  /**
   * Whether the watcher needs any part of the coming frame, which spans those times. A frame that
   * nobody wants passes in a single event, without pad changes.
   */
  boolean wants(long from, long to);

  /** A frame has begun, watched or not. Its first {@link #padsChanged} follows. */
  default void frameBegan() {}

  /** The pads, FR or the scan position may have changed, or the scan has stopped. */
  void padsChanged();

  /** Within a slot, some SEGs have gone to that level. No other pad has changed. */
  default void segsMovedTo(int level) {
    padsChanged();
  }

  /** DCLK has fallen. */
  default void halfSlotPassed() {}
}
