package lcdsim.vcd.diff;

import java.util.Arrays;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** Consecutive changes of one file, each for one pair and in that pair's {@link ValueForm}. */
final class ChangeBatch {
  private static final int CAPACITY = 1 << 13;

  /** Keeps very wide vectors from filling the heap. */
  private static final int MOST_CHARACTERS = 1 << 18;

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

  /** What ended the reading, straight after these changes. */
  @Nullable Throwable failure;

  private int characters;

  void fill(Waveform file, Pairs all, Pairs.Side side) {
    if (characters > 0) {
      Arrays.fill(texts, null);
    }

    characters = 0;
    timestamps = 0;
    try {
      read(file, all, side);
    } catch (RuntimeException | Error e) {
      failure = e;
      isLast = true;
    }
  }

  boolean hasTexts() {
    return characters > 0;
  }

  private void read(Waveform file, Pairs all, Pairs.Side side) {
    int at = 0;
    long time = Long.MIN_VALUE;
    try {
      while (at < CAPACITY && characters < MOST_CHARACTERS) {
        if (!file.next()) {
          isLast = true;
          endTime = file.time();
          return;
        }
        if (file.time() != time) {
          time = file.time();
          starts[timestamps] = at;
          times[timestamps++] = time;
        }
        int pair = side.lastPairOf(file.id());
        if (file.unknown() == 0
            && all.form(pair) == ValueForm.BITS
            && side.earlierPair(pair) == Groups.NONE) {
          numbers[at] = file.value();
          pairs[at++] = pair;
        } else {
          at = addToEachPair(at, file, all, side);
        }
      }
    } finally {
      starts[timestamps] = at;
    }
  }

  /** Adds any change from that index on, and returns the next. */
  private int addToEachPair(int from, Waveform file, Pairs all, Pairs.Side side) {
    int at = from;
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
        texts[at] = text;
        characters += 1 + text.length();
      }
      pairs[at++] = pair;
    }
    return at;
  }

  /** For a last change that belongs to several pairs. */
  private void grow() {
    pairs = Arrays.copyOf(pairs, 2 * pairs.length);
    numbers = Arrays.copyOf(numbers, pairs.length);
    texts = Arrays.copyOf(texts, pairs.length);
  }
}
