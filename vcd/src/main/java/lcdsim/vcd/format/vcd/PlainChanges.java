package lcdsim.vcd.format.vcd;

import java.util.Arrays;
import lcdsim.vcd.KnownChanges;
import lcdsim.vcd.format.Decimal;

/**
 * The fast path of the VCD reader. It decodes, a batch at a time, what nearly all of a dump is:
 * timestamps of up to 16 digits, and changes to values of up to 64 0s and 1s. It stops before
 * anything else, a fault included, and leaves that to {@link VcdReader}.
 */
final class PlainChanges {

  /** More than the longest item, with room to read a whole word at its end. */
  private static final int MARGIN = 96;

  private static final long ZEROS = '0' * Tokens.EACH_BYTE;

  final KnownChanges run = new KnownChanges();

  /** The last timestamp read. */
  long time;

  private final Tokens tokens;
  private final Identifiers identifiers;
  private final Timescale timescale;
  private final int[] widths;

  /** The length of the last timestamp, which the next one nearly always has too. */
  private int timeDigits = 1;

  /** The widths are by id, and negative for a channel that is not selected. */
  PlainChanges(Tokens tokens, Identifiers identifiers, Timescale timescale, int[] widths) {
    this.tokens = tokens;
    this.identifiers = identifiers;
    this.timescale = timescale;
    this.widths = widths;
  }

  /** Reads on after the current token, from that time, and returns the number of changes. */
  int read(long startTime) {
    byte[] bytes = tokens.bytes;
    long[] times = run.times;
    int[] ids = run.ids;
    long[] values = run.values;
    int limit = tokens.filled - MARGIN;
    int at = tokens.end;
    int lines = 0;
    int count = 0;
    long now = startTime;
    // At the top of the loop, "at" is at the white space after an item.
    while (at < limit && count < KnownChanges.CAPACITY) {
      int space = bytes[at];
      if (space != '\n' && space != ' ' && space != '\r') {
        break;
      }
      int first = bytes[at + 1];
      int end;
      if (first == '#') {
        end = timestampEnd(bytes, at + 2);
        long ticks = decimal(bytes, at + 2, end);
        long next = ticks < 0 ? Decimal.INVALID : timescale.timeOf(ticks);
        if (next == Decimal.INVALID || next < now) {
          break;
        }
        now = next;
      } else if (first == '\n' || first == ' ') {
        end = at + 1;
      } else {
        long value = first & 1;
        int digits = 1;
        int code = at + 2;
        if (first == 'b') {
          value = 0;
          digits = 0;
          for (int more = Long.BYTES; more == Long.BYTES && digits <= Long.SIZE; digits += more) {
            long word = Tokens.wordAt(bytes, code + digits) ^ ZEROS;
            more = Long.numberOfTrailingZeros(word & ~Tokens.EACH_BYTE) >>> 3;
            value = (value << more) | (Tokens.lowBitsOfBytes(word) >>> (Byte.SIZE - more));
          }
          if (digits == 0 || bytes[code + digits] != ' ') {
            break;
          }
          code += digits + 1;
        } else if ((first | 1) != '1') {
          break;
        }
        long word = Tokens.wordAt(bytes, code);
        int length = codeLength(word);
        int id = identifiers.findShort(word, length);
        if (id == Identifiers.UNDECLARED) {
          break;
        }
        int width = widths[id];
        if (width > 0) {
          if (width > Long.SIZE || digits > width) {
            break;
          }
          times[count] = now;
          values[count] = value;
          ids[count++] = id;
        }
        end = code + length;
        if (first == 'b' && end - at <= Long.BYTES && bytes[end] == '\n' && width > 0) {
          int repeats = readRepeats(end, end - at, length, count);
          count += repeats;
          lines += repeats;
          end += repeats * (end - at);
        }
      }
      lines += space == '\n' ? 1 : 0;
      at = end;
    }
    tokens.start = at;
    tokens.end = at;
    tokens.line += lines;
    time = now;
    return count;
  }

  /**
   * Reads the lines that differ from the last change's in their code alone, as those of pads do
   * that move to one level together, and returns their number.
   *
   * @param lineBytes up to eight, with the line feed that is at {@code lineEnd}
   */
  private int readRepeats(int lineEnd, int lineBytes, int codeBytes, int first) {
    byte[] bytes = tokens.bytes;
    int codeShift = Byte.SIZE * (lineBytes - 1 - codeBytes);
    long codeMask = ~(-1L << (Byte.SIZE * codeBytes));
    long mask = (-1L >>> (Long.SIZE - Byte.SIZE * lineBytes)) & ~(codeMask << codeShift);
    long pattern = Tokens.wordAt(bytes, lineEnd + 1 - lineBytes) & mask;
    int width = widths[run.ids[first - 1]];
    int last =
        Math.min(KnownChanges.CAPACITY, first + (tokens.filled - MARGIN - lineEnd) / lineBytes);
    int count = first;
    for (int at = lineEnd + 1; count < last; at += lineBytes) {
      long word = Tokens.wordAt(bytes, at);
      int id = identifiers.findShort(word >>> codeShift, codeBytes);
      if ((word & mask) != pattern || id == Identifiers.UNDECLARED || widths[id] != width) {
        break;
      }
      run.ids[count++] = id;
    }
    Arrays.fill(run.times, first, count, run.times[first - 1]);
    Arrays.fill(run.values, first, count, run.values[first - 1]);
    return count - first;
  }

  /** Branches for the usual lengths let the processor go on to the next item before it knows. */
  private static int codeLength(long word) {
    long spaces = Tokens.spacesIn(word);
    if ((spaces & 0xFFFF) == 0x8000) {
      return 1;
    }
    if ((spaces & 0xFFFFFF) == 0x800000) {
      return 2;
    }
    return Long.numberOfTrailingZeros(spaces) >>> 3;
  }

  private int timestampEnd(byte[] bytes, int from) {
    if ((bytes[from + timeDigits] & 0xFF) > ' ') {
      timeDigits = 1;
      while (timeDigits <= 2 * Long.BYTES && (bytes[from + timeDigits] & 0xFF) > ' ') {
        timeDigits++;
      }
    }
    return from + timeDigits;
  }

  /** A number of 1 to 16 digits; negative for anything else. */
  private static long decimal(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length <= Long.BYTES) {
      return upToEightDigits(Tokens.wordAt(bytes, from), length);
    }
    long high = upToEightDigits(Tokens.wordAt(bytes, from), length - Long.BYTES);
    long low = upToEightDigits(Tokens.wordAt(bytes, to - Long.BYTES), Long.BYTES);
    return (high | low) < 0 || length > 2 * Long.BYTES ? -1 : high * 100_000_000 + low;
  }

  private static long upToEightDigits(long word, int length) {
    // The shift drops what follows the digits, and puts zeros before them.
    long digits = (word ^ ZEROS) << (Byte.SIZE * (Long.BYTES - length));
    if (((digits | (digits + (0x80 - 10) * Tokens.EACH_BYTE)) & Tokens.TOP_BITS) != 0) {
      return -1;
    }
    long twos = ((digits * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((twos * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * (10_000L << 32 | 1)) >>> 32;
  }
}
