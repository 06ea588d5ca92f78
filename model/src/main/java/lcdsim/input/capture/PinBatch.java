package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** Consecutive instants of a capture, as words of {@link Pins} at the file's own times. */
final class PinBatch {
  static final int CAPACITY = 1 << 12;

  /** A new temperature or rail, which holds from the instant of that index on. */
  record BoardChange(int index, Consumer<Session> apply) {}

  final long[] times = new long[CAPACITY];
  final int[] values = new int[CAPACITY];
  final int[] unknowns = new int[CAPACITY];
  final List<BoardChange> boardChanges = new ArrayList<>();
  int count;

  /** What ended the reading, straight after these instants. */
  @Nullable Throwable failure;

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
