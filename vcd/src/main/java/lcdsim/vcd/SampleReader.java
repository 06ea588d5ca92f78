package lcdsim.vcd;

/**
 * Reads a logic analyser's waveform in batches of whole samples, in place of {@link Waveform#next}.
 * Bit i of a sample is the channel with id i; channels that are not selected read as 0. Any one
 * thread at a time may call it, and it allocates nothing.
 */
public interface SampleReader {
  /** The least length of the arrays that {@link #read} fills. */
  int MIN_BATCH = 64;

  /**
   * Reads the next instants at which a selected channel changes. The very first gives the starting
   * levels. Times rise strictly. Bad input is thrown once all that precedes it has been returned.
   *
   * @return how many entries were filled, which may be fewer than fit; 0 at the end of the file,
   *     where {@link Waveform#time} is the file's last time
   */
  int read(long[] timesPs, long[] levels);

  /**
   * The channels that are x throughout the batch just read; their levels read as 1. A batch ends
   * where this changes.
   */
  default long unknownChannels() {
    return 0;
  }
}
