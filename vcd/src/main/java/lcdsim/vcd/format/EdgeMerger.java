package lcdsim.vcd.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Merges the edges of several channels into samples, over the span that all of them cover.
 *
 * <p>It sorts one window of positions at a time by marking each edge in a table, which takes no
 * comparison between channels. Each window begins at the next edge, so idle time costs nothing.
 */
final class EdgeMerger {
  /** One long marks which of 64 longs have a bit set for a position. */
  private static final int WINDOW = Long.SIZE * Long.SIZE;

  private static final long NEVER = Long.MAX_VALUE;

  private final List<Cursor> cursors = new ArrayList<>();

  /** By position in the window: the channels that flip there. */
  private final long[] flips = new long[WINDOW];

  private final long[] marks = new long[Long.SIZE];
  private long markedWords;
  private long windowStart = Long.MIN_VALUE;
  private long end = NEVER;
  private long levels;
  private boolean started;

  /** Adds a channel, whose level is {@code bit} of the samples; with 0 it only bounds the span. */
  void add(ChannelEdges edges, long bit) throws IOException {
    Cursor cursor = new Cursor(edges, bit);
    cursor.refill();
    cursors.add(cursor);
    windowStart = Math.max(windowStart, edges.start());
    levels |= edges.startsHigh() ? bit : 0;
  }

  /** Fills in the next positions at which a level changes, with the levels; 0 at the end. */
  int read(long[] positions, long[] samples) throws IOException {
    if (!started) {
      started = true;
      for (Cursor cursor : cursors) {
        cursor.skipTo(windowStart);
      }
      positions[0] = windowStart;
      samples[0] = levels;
      return 1;
    }
    int count = 0;
    while (count <= positions.length - Long.SIZE && (markedWords != 0 || markNextWindow())) {
      count = takeWord(positions, samples, count);
    }
    while (count > 0 && positions[count - 1] > end) {
      count--;
    }
    return count;
  }

  /** Where the first channel to end does so. Known once {@link #read} has returned 0. */
  long end() {
    return Math.max(end, windowStart);
  }

  private boolean markNextWindow() throws IOException {
    long first = NEVER;
    for (int i = 0; i < cursors.size(); i++) {
      first = Math.min(first, cursors.get(i).next());
    }
    if (first == NEVER || first > end) {
      return false;
    }
    windowStart = first;
    for (int i = 0; i < cursors.size(); i++) {
      cursors.get(i).markWindow();
    }
    return true;
  }

  /** Takes the edges at the earliest 64 positions that have any. */
  private int takeWord(long[] positions, long[] samples, int from) {
    int word = Long.numberOfTrailingZeros(markedWords);
    markedWords &= markedWords - 1;
    int count = from;
    long now = levels;
    for (long marked = marks[word]; marked != 0; marked &= marked - 1) {
      int offset = word * Long.SIZE + Long.numberOfTrailingZeros(marked);
      long flipped = flips[offset];
      flips[offset] = 0;
      now ^= flipped;
      positions[count] = windowStart + offset;
      samples[count] = now;
      count += flipped == 0 ? 0 : 1;
    }
    marks[word] = 0;
    levels = now;
    return count;
  }

  /** The edges of one channel that have been read but not merged. */
  private final class Cursor {
    private final ChannelEdges edges;
    private final long bit;
    private final long[] positions = new long[1024];
    private int at;
    private int count;

    Cursor(ChannelEdges edges, long bit) {
      this.edges = edges;
      this.bit = bit;
    }

    long next() {
      return at < count ? positions[at] : NEVER;
    }

    void skipTo(long start) throws IOException {
      while (next() <= start) {
        levels ^= bit;
        if (++at == count) {
          refill();
        }
      }
    }

    void markWindow() throws IOException {
      long start = windowStart;
      while (next() < start + WINDOW) {
        long words = markedWords;
        int index = at;
        for (; index < count && positions[index] - start < WINDOW; index++) {
          int offset = (int) (positions[index] - start) & (WINDOW - 1);
          flips[offset] ^= bit;
          marks[offset >>> 6] |= 1L << offset;
          words |= 1L << (offset >>> 6);
        }
        markedWords = words;
        at = index;
        if (at == count) {
          refill();
        }
      }
    }

    void refill() throws IOException {
      at = 0;
      count = edges.read(positions);
      end = count == 0 ? Math.min(end, edges.end()) : end;
    }
  }
}
