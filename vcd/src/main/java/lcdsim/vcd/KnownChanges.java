package lcdsim.vcd;

/**
 * A run of a waveform's changes that are all logic values of up to 64 bits without x or z. Taking
 * them from arrays costs less than a call of {@link Waveform#next} for each.
 */
public final class KnownChanges {
  public static final int CAPACITY = 1 << 10;

  private static final KnownChanges NONE = new KnownChanges();

  /** A waveform that decodes such runs. */
  public interface Reader {
    /** See {@link KnownChanges#after}. */
    KnownChanges takeKnown();
  }

  public final long[] times = new long[CAPACITY];
  public final int[] ids = new int[CAPACITY];
  public final long[] values = new long[CAPACITY];

  /** The run lies from this index up to, but not including, {@link #to}. */
  public int from;

  public int to;

  /**
   * Takes the run that follows the waveform's current change, which may be empty. It lasts until
   * the next call of {@link Waveform#next}, which goes on after it.
   */
  public static KnownChanges after(Waveform waveform) {
    return waveform instanceof Reader reader ? reader.takeKnown() : NONE;
  }
}
