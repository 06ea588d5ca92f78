package lcdsim.vcd.write;

import java.util.List;

/**
 * Variables that lie side by side in one 32-bit word, such as the pins of a bus. The simulation
 * logs only the word, and the encoder's thread works out which of them changed.
 */
public final class PackedVariables {
  /** A variable whose lowest bit is bit {@code shift} of the word. */
  public record Field(Variable variable, int shift) {}

  private static final long MAX_STEP = Integer.MAX_VALUE;

  private final ChangeLog log;
  private final int record;

  PackedVariables(ChangeLog log, WaveformEncoder encoder, List<Field> fields) {
    this.log = log;
    record = log.register(encoder.unpacker(fields));
  }

  /** Sets the word at the writer's time. Its bits are encoded as in {@link Variable#set}. */
  public void set(int value, int unknown) {
    int at = log.begin(2);
    log.longs[at] = unknown;
    log.longs[at + 1] = Integer.toUnsignedLong(value);
    log.end(record, at + 2);
  }

  /**
   * Sets the word once for each index in that range, at its time plus {@code shift}. The writer's
   * time is undefined afterwards.
   */
  public void setAll(long[] times, int[] values, int[] unknowns, int from, int to, long shift) {
    // A body is the unknown bits, and then each value beside its distance from the one before.
    for (int next = from; next < to; ) {
      int limit = Math.min(to, next + ChangeLog.MAX_BODY - 1);
      int at = log.begin(1 + limit - next);
      long[] body = log.longs;
      int unknown = unknowns[next];
      long last = times[next];
      log.time = last + shift;
      body[at++] = unknown;
      for (; next < limit && unknowns[next] == unknown && times[next] - last <= MAX_STEP; next++) {
        body[at++] = (times[next] - last) << Integer.SIZE | Integer.toUnsignedLong(values[next]);
        last = times[next];
      }
      log.end(record, at);
    }
  }
}
