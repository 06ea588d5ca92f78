package lcdsim.vcd.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The changes that one file has made and the other not yet. */
final class WaitingChanges {
  /** A change that waits for the partner to make it too. */
  static final class Change {
    final ComparedFile file;
    final int pair;
    final long time;
    final long number;
    final @Nullable String text;

    /** What the partner did instead. */
    @Nullable Change conflict;

    private boolean answered;
    private @Nullable Change next;

    /** Takes the file's settled value. */
    Change(ComparedFile file, int pair, long time) {
      this.file = file;
      this.pair = pair;
      this.time = time;
      number = file.numbers[pair];
      text = file.texts[pair];
    }
  }

  private final Deque<Change> all = new ArrayDeque<>();

  // By pair: its waiting changes, which are all of one file.
  private final @Nullable Change[] oldest;
  private final @Nullable Change[] newest;

  WaitingChanges(int pairs) {
    oldest = new Change[pairs];
    newest = new Change[pairs];
  }

  int size() {
    return all.size();
  }

  @Nullable Change oldest() {
    while (!all.isEmpty() && all.getFirst().answered) {
      all.removeFirst();
    }
    return all.peekFirst();
  }

  @Nullable Change oldestOf(int pair) {
    return oldest[pair];
  }

  void add(Change change) {
    Change before = newest[change.pair];
    if (before != null) {
      before.next = change;
    } else {
      oldest[change.pair] = change;
    }
    newest[change.pair] = change;
    all.addLast(change);
  }

  /** Removes the oldest change of its pair. */
  void answer(Change change) {
    change.answered = true;
    oldest[change.pair] = change.next;
    if (change.next == null) {
      newest[change.pair] = null;
    }
  }
}
