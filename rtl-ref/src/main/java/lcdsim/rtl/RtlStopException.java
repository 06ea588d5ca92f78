package lcdsim.rtl;

/**
 * An {@link RtlModule} has ended its simulation, by a failed assertion or by {@code $error}, {@code
 * $fatal}, {@code $stop} or {@code $finish}. Its outputs keep their last levels, and the rest of
 * the simulation can go on.
 */
public final class RtlStopException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  private final boolean isFinish;

  RtlStopException(String message, boolean isFinish) {
    super(message);
    this.isFinish = isFinish;
  }

  /** Whether the cause is {@code $finish}, by which a design says that it is done. */
  public boolean isFinish() {
    return isFinish;
  }
}
