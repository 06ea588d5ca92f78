package lcdsim.rtl.build;

import java.nio.LongBuffer;
import lcdsim.io.InputException;

/** One running copy of a design, for one thread at a time. harness.h defines its records. */
public final class RtlChip implements AutoCloseable {
  private final String top;
  private long handle;

  RtlChip(String top, long handle) {
    this.top = top;
    this.handle = handle;
  }

  /**
   * Plays {@code count} input records. Stores the outputs at the time of the first, and then each
   * change. Both buffers are direct and at position 0.
   *
   * @return the number of output records; the run stopped short if that is {@code capacity}
   */
  public int run(LongBuffer inputs, int count, LongBuffer outputs, int capacity) {
    int stored = Bridge.run(handle(), inputs, count, outputs, capacity);
    if (stored < 0) {
      throw new InputException(top + " stopped the simulation: " + Bridge.failure(handle));
    }
    return stored;
  }

  /** Rising edges of {@code osc_i} so far. */
  public long ticks() {
    return Bridge.ticks(handle());
  }

  @Override
  public void close() {
    Bridge.destroy(handle);
    handle = 0;
  }

  private long handle() {
    if (handle == 0) {
      throw new IllegalStateException(top + " is closed");
    }
    return handle;
  }
}
