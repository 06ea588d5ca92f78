package lcdsim.vcd.format;

import java.io.IOException;

/** One channel of a format that stores its channels apart. Positions count samples. */
public interface ChannelEdges {
  /** The first position. */
  long start();

  /** The level before the first edge. */
  boolean startsHigh();

  /**
   * Reads the next positions at which the level flips. They never decrease.
   *
   * @return how many were filled; 0 after the last
   */
  int read(long[] positions) throws IOException;

  /** Where the channel's data ends. Known once {@link #read} has returned 0. */
  long end();
}
