package lcdsim.vcd.format.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import lcdsim.io.Lines;
import lcdsim.vcd.format.UnitSuffixes;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for rows that look like an earlier one: a plain number, and then the same bytes but
 * for 0 and 1 in the cells. It compares eight bytes at a time and splits nothing. Any other row,
 * and any that the buffer does not hold whole, is left to {@link CsvRows}.
 */
final class PlainRows {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int MAX_DIGITS = 18;
  private static final int MAX_TAIL_BYTES = 512;

  /** A line ending, a sign, the digits and the mark, and room to read whole words. */
  private static final int MAX_OTHER_BYTES = 2 + 1 + MAX_DIGITS + 1 + 2 * Long.BYTES;

  /** Multiplying by this moves the lowest bit of each byte into the top byte. */
  private static final long GATHER = 0x0102_0408_1020_4080L;

  private final Lines lines;
  private final CsvTimes times;
  private final boolean timed;
  private final int tailBytes;

  // By word of what follows the time: the bits that never vary, their values, and those that do.
  private final long[] fixedBits;
  private final long[] template;
  private final long[] levelBits;

  /** By word and by its eight level bits: the selected channels that are high. */
  private final long[] channelsHigh;

  private long time;
  private long levels;

  private PlainRows(Lines lines, Cells cells, CsvLayout layout, long wanted, int tailStart) {
    this.lines = lines;
    times = layout.times();
    timed = times.column == 0;
    tailBytes = lines.end - tailStart;
    int words = (tailBytes + Long.BYTES - 1) / Long.BYTES;
    fixedBits = new long[words];
    template = new long[words];
    levelBits = new long[words];
    channelsHigh = new long[words << Byte.SIZE];
    for (int id = 0; id < layout.columns().size(); id++) {
      int offset = cells.start(layout.columns().get(id).index()) - tailStart;
      int word = offset / Long.BYTES;
      levelBits[word] |= 1L << (Byte.SIZE * offset);
      for (int bits = 0; bits < 1 << Byte.SIZE && id < Long.SIZE; bits++) {
        channelsHigh[word << Byte.SIZE | bits] |=
            wanted & (bits >> (offset % Long.BYTES) & 1L) << id;
      }
    }
    for (int word = 0; word < words; word++) {
      int used = Math.min(Long.BYTES, tailBytes - word * Long.BYTES);
      fixedBits[word] = (-1L >>> -(Byte.SIZE * used)) & ~levelBits[word];
      template[word] =
          (long) WORDS.get(lines.bytes, tailStart + word * Long.BYTES) & fixedBits[word];
    }
  }

  /** A reader of the rows that look like the current one; null if that one is not plain. */
  static @Nullable PlainRows like(Lines lines, Cells cells, CsvLayout layout, long wanted) {
    int timeColumn = layout.times().column;
    if (timeColumn > 0 || !layout.times().takesPlainNumbers()) {
      return null;
    }
    for (int id = 0; id < layout.columns().size(); id++) {
      Column column = layout.columns().get(id);
      int cell = column.index();
      if (column.isVolts()
          || cells.end(cell) - cells.start(cell) != 1
          || (cells.level(cell) & ~1) != 0) {
        return null;
      }
    }
    int tailStart = timeColumn == 0 ? cells.end(0) : lines.start;
    boolean bareTime = timeColumn != 0 || cells.start(0) == lines.start;
    return bareTime && lines.end - tailStart <= MAX_TAIL_BYTES
        ? new PlainRows(lines, cells, layout, wanted, tailStart)
        : null;
  }

  /** Moves to the next line if it is plain and not before that time. Otherwise nothing moves. */
  boolean next(long earliestPs) {
    byte[] bytes = lines.bytes;
    int at = lines.end;
    if (at + tailBytes + MAX_OTHER_BYTES > lines.filled) {
      return false;
    }
    at += bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
    int start = at;
    long digits = 0;
    int decimals = 0;
    if (timed) {
      boolean negative = bytes[at] == '-';
      at += negative ? 1 : 0;
      int first = at;
      int last = first + MAX_DIGITS;
      for (; at < last && isDigit(bytes[at]); at++) {
        digits = 10 * digits + (bytes[at] - '0');
      }
      if (at == first) {
        return false;
      }
      if (bytes[at] == times.mark()
          && bytes[at] != 0
          && isDigit(bytes[at + 1])
          && bytes[at] != (byte) template[0]) {
        int firstDecimal = ++at;
        long word = (long) WORDS.get(bytes, at);
        if (at + Long.BYTES <= last && areDigits(word)) {
          digits = 100_000_000 * digits + valueOfDigits(word);
          at += Long.BYTES;
        }
        for (; at <= last && isDigit(bytes[at]); at++) {
          digits = 10 * digits + (bytes[at] - '0');
        }
        decimals = at - firstDecimal;
      }
      digits = negative ? -digits : digits;
    }
    if (!readTail(bytes, at)) {
      return false;
    }
    time = times.ofPlainNumber(digits, decimals);
    if (time < earliestPs || time > UnitSuffixes.MAX_TIME_PS) {
      return false;
    }
    lines.start = start;
    lines.end = at + tailBytes;
    lines.line++;
    return true;
  }

  long time() {
    return time;
  }

  long levels() {
    return levels;
  }

  private boolean readTail(byte[] bytes, int from) {
    long differences = 0;
    long high = 0;
    for (int index = 0; index < template.length; index++) {
      long word = (long) WORDS.get(bytes, from + index * Long.BYTES);
      differences |= (word & fixedBits[index]) ^ template[index];
      int bits = (int) (((word & levelBits[index]) * GATHER) >>> (Long.SIZE - Byte.SIZE));
      high |= channelsHigh[index << Byte.SIZE | bits];
    }
    levels = high;
    byte ending = bytes[from + tailBytes];
    return differences == 0 && (ending == '\n' || ending == '\r');
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** A digit is 3xh both before and after 6 is added to it. */
  private static boolean areDigits(long word) {
    long highHalves = 0xF0F0_F0F0_F0F0_F0F0L;
    long threes = 0x3030_3030_3030_3030L;
    return (word & highHalves) == threes
        && ((word + 0x0606_0606_0606_0606L) & highHalves) == threes;
  }

  /** Joins eight digits, the first in the lowest byte, into pairs, then fours, then one number. */
  private static long valueOfDigits(long word) {
    long singles = word & 0x0F0F_0F0F_0F0F_0F0FL;
    long pairs = (10 * singles + (singles >>> 8)) & 0x00FF_00FF_00FF_00FFL;
    long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
    return (10_000 * fours + (fours >>> 32)) & 0xFFFF_FFFFL;
  }
}
