package lcdsim.vcd.diff;

import java.util.Arrays;
import lcdsim.io.Relay;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** One of the two files, read a timestamp at a time, and the value of its signal in each pair. */
final class ComparedFile implements AutoCloseable {
  private static final int BATCHES = 8;

  /** By pair: the value as of the last finished timestamp. */
  final long[] numbers;

  final @Nullable String[] texts;

  // By pair: the last value read, which a later one at the same time may still replace.
  final long[] latestNumbers;
  private final @Nullable String[] latestTexts;

  private final String source;
  private final Pairs.Side side;

  /** Each file has a thread of its own, so that the two are read side by side. */
  private final Relay<ChangeBatch> reader;

  private ChangeBatch batch = new ChangeBatch();
  private int timestamp;

  ComparedFile(Waveform file, Pairs pairs, Pairs.Side side) {
    source = file.source();
    this.side = side;
    numbers = new long[pairs.count()];
    latestNumbers = new long[pairs.count()];
    texts = new String[pairs.count()];
    Arrays.fill(texts, ValueForm.ALL_X);
    latestTexts = texts.clone();
    file.select(side.ids());
    reader = Relay.reading("lcdsim-diff", next -> next.fill(file, pairs, side));
    for (int i = 1; i < BATCHES; i++) {
      reader.give(new ChangeBatch());
    }
  }

  /** Waits for the next timestamp; false at the end of the file. */
  boolean hasMore() {
    while (timestamp == batch.timestamps && !batch.isLast) {
      ChangeBatch next = reader.take();
      reader.give(batch);
      batch = next;
      timestamp = 0;
    }
    return timestamp < batch.timestamps;
  }

  /** The time of the next change, or, at the end, the file's last. */
  long time() {
    return hasMore() ? batch.times[timestamp] : batch.endTime;
  }

  long nextChange() {
    return hasMore() ? batch.times[timestamp] : Long.MAX_VALUE;
  }

  String source() {
    return source;
  }

  Channel channel(int pair) {
    return side.channel(pair);
  }

  /** Reads the changes at this time, and lists each pair that they touch. */
  void readAt(long time, TouchedPairs touched) {
    for (; nextChange() == time; timestamp++) {
      read(batch.starts[timestamp], batch.starts[timestamp + 1], touched);
    }
  }

  private void read(int from, int to, TouchedPairs touched) {
    int[] pairs = batch.pairs;
    long[] values = batch.numbers;
    boolean hasTexts = batch.hasTexts();
    int count = touched.count;
    for (int at = from; at < to; at++) {
      int pair = pairs[at];
      latestNumbers[pair] = values[at];
      if (!touched.plain[pair] || (hasTexts && batch.texts[at] != null)) {
        touched.plain[pair] = false;
        latestTexts[pair] = batch.texts[at];
      }
      if (!touched.listed[pair]) {
        touched.listed[pair] = true;
        touched.pairs[count++] = pair;
      }
    }
    touched.count = count;
  }

  /** Ends a timestamp; true if the value is a new one. */
  boolean settle(int pair, ValueForm form) {
    if (form.matches(latestNumbers[pair], latestTexts[pair], numbers[pair], texts[pair])) {
      return false;
    }
    numbers[pair] = latestNumbers[pair];
    texts[pair] = latestTexts[pair];
    return true;
  }

  @Override
  public void close() {
    reader.close();
  }
}
