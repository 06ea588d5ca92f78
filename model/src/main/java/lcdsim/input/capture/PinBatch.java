package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive instants of a capture. Each is a time, as the file has it, and a {@link Pins} word
 * with the level of every pin.
 */
final class PinBatch {
  static final int CAPACITY = 1 << 12;

  /** A new temperature or rail voltage, which applies from the instant at {@code index} on. */
  record BoardChange(int index, Consumer<Session> apply) {}

  final long[] times = new long[CAPACITY];
  final int[] values = new int[CAPACITY];
  final int[] unknowns = new int[CAPACITY];
  final List<BoardChange> boardChanges = new ArrayList<>();
  int count;

  /** The error that stopped the reader after these instants, to be thrown once they are played. */
  @Nullable RuntimeException failure;

  /** Whether no batch follows. */
  boolean isLast;

  void clear() {
    count = 0;
    boardChanges.clear();
  }

  void add(long time, int value, int unknown) {
    times[count] = time;
    values[count] = value;
    unknowns[count++] = unknown;
  }
}
