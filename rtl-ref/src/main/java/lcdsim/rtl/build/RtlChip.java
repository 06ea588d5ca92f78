package lcdsim.rtl.build;

import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.Optional;

/** One running copy of a design, for one thread at a time. harness.h defines its records. */
public final class RtlChip implements AutoCloseable {
  private final SourceNames names;
  private long handle;
  private Optional<RtlStop> stop = Optional.empty();

  RtlChip(SourceNames names, long handle) {
    this.names = names;
    this.handle = handle;
  }

  /**
   * Plays {@code count} input records. Stores the outputs at the time of the first, and then each
   * change. Both buffers are direct and at position 0.
   *
   * @return the number of output records; the run stopped short at the last if that is {@code
   *     capacity}, or if there is a {@link #stop}
   */
  public int run(LongBuffer inputs, int count, LongBuffer outputs, int capacity) {
    int stored = Bridge.run(handle(), inputs, count, outputs, capacity);
    if (stored < 0 && stop.isEmpty()) {
      stop = Optional.of(RtlStop.parse(Bridge.failure(handle), names));
    }
    return Math.abs(stored);
  }

  public Optional<RtlStop> stop() {
    return stop;
  }

  /** Rising edges of {@code osc_i} so far. */
  public long ticks() {
    return Bridge.ticks(handle());
  }

  void writeCoverage(Path file) {
    Bridge.writeCoverage(handle(), file.toString());
  }

  SourceNames names() {
    return names;
  }

  @Override
  public void close() {
    Bridge.destroy(handle);
    handle = 0;
  }

  private long handle() {
    if (handle == 0) {
      throw new IllegalStateException("the RTL is closed");
    }
    return handle;
  }
}
