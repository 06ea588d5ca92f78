package lcdsim.vcd.diff;

import java.util.Arrays;
import lcdsim.vcd.KnownChanges;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** Consecutive changes of one file, each for one pair and in that pair's {@link ValueForm}. */
final class ChangeBatch {
  private static final int CAPACITY = 1 << 13;

  /** Keeps very wide vectors from filling the heap. */
  private static final int MAX_CHARACTERS = 1 << 18;

  // By change.
  int[] pairs = new int[CAPACITY];
  long[] numbers = new long[CAPACITY];
  @Nullable String[] texts = new String[CAPACITY];

  // By timestamp: its time, and where its changes start. The last may go on in the next batch.
  final long[] times = new long[CAPACITY];
  final int[] starts = new int[CAPACITY + 1];
  int timestamps;

  boolean isLast;

  /** In the last batch: the file's last time. */
  long endTime;

  private final @Nullable String[] recentTexts = new String[1 << 8];
  private int count;
  private int characters;

  /** False if this is the last batch. If reading fails, it holds the changes up to there. */
  boolean fill(Waveform file, Pairs all, Pairs.Side side) {
    if (characters > 0) {
      Arrays.fill(texts, null);
    }

    count = 0;
    characters = 0;
    timestamps = 0;
    try {
      read(file, all, side);
    } finally {
      starts[timestamps] = count;
    }
    return !isLast;
  }

  boolean hasTexts() {
    return characters > 0;
  }

  private void read(Waveform file, Pairs all, Pairs.Side side) {
    while (count < CAPACITY - KnownChanges.CAPACITY && characters < MAX_CHARACTERS) {
      if (!file.next()) {
        isLast = true;
        endTime = file.time();
        return;
      }
      stamp(file.time(), count);
      add(file, all, side);
      if (side.takesBitsAsTheyAre()) {
        addAll(KnownChanges.after(file), side);
      }
    }
  }

  private void add(Waveform file, Pairs all, Pairs.Side side) {
    int at = count;
    for (int pair = side.lastPairOf(file.id());
        pair != Groups.NONE;
        pair = side.earlierPair(pair)) {
      if (at == pairs.length) {
        grow();
      }
      ValueForm form = all.form(pair);
      if (form.isNumber(file)) {
        numbers[at] = form.numberOf(file);
      } else {
        String text = form.textOf(file, side.channel(pair));
        numbers[at] = 0;
        texts[at] = shared(text);
        characters += 1 + text.length();
      }
      pairs[at++] = pair;
    }
    count = at;
  }

  private void addAll(KnownChanges run, Pairs.Side side) {
    int at = count;
    long time = times[timestamps - 1];
    for (int i = run.from; i < run.to; i++) {
      if (run.times[i] != time) {
        time = run.times[i];
        stamp(time, at);
      }
      int pair = side.lastPairOf(run.ids[i]);
      pairs[at] = pair;
      numbers[at++] = run.values[i];
    }
    count = at;
  }

  /** Many signals keep the same few values with x or z for long, and can share their texts. */
  private String shared(String text) {
    int slot = text.hashCode() & (recentTexts.length - 1);
    String recent = recentTexts[slot];
    if (text.equals(recent)) {
      return recent;
    }
    recentTexts[slot] = text.length() <= Long.SIZE ? text : recent;
    return text;
  }

  private void stamp(long time, int at) {
    if (timestamps == 0 || times[timestamps - 1] != time) {
      starts[timestamps] = at;
      times[timestamps++] = time;
    }
  }

  /** For a last change that belongs to several pairs. */
  private void grow() {
    pairs = Arrays.copyOf(pairs, 2 * pairs.length);
    numbers = Arrays.copyOf(numbers, pairs.length);
    texts = Arrays.copyOf(texts, pairs.length);
  }
}
