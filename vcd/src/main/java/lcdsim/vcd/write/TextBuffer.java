package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;

/** ASCII on its way to a stream. Writers reserve room once and then store without checks. */
final class TextBuffer {
  /** Room for a short token, and for the part of an eight-byte store that overshoots it. */
  static final int SLACK = 16;

  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long ZEROS = 0x30303030_30303030L;

  /** Small enough to stay in a core's own cache while it is filled. */
  private static final int BLOCK = 256 << 10;

  /** The text of each number below 10,000, as a store of an int would write it. */
  private static final int[] FOUR_DIGITS = fourDigits();

  private final OutputStream out;
  final byte[] bytes = new byte[BLOCK];
  int size;

  // The last timestamp without its last eight digits: as a number, and as text.
  private long timeBase = Long.MAX_VALUE;
  private long highDigits;
  private int highLength;

  TextBuffer(OutputStream out) {
    this.out = out;
  }

  /** Up to eight characters, from {@code from} on, as a store of a long would write them. */
  static long encode(String text, int from) {
    long word = 0;
    for (int i = Math.min(text.length(), from + Long.BYTES) - 1; i >= from; i--) {
      word = (word << 8) | text.charAt(i);
    }
    return word;
  }

  static String formatReal(double real) {
    return BigDecimal.valueOf(Math.round(real * WaveformEncoder.REAL_SCALE), 7)
        .stripTrailingZeros()
        .toPlainString();
  }

  void reserve(int room) {
    if (size + room > bytes.length) {
      flush();
    }
  }

  void flush() {
    try {
      out.write(bytes, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size = 0;
  }

  void put(char character) {
    bytes[size++] = (byte) character;
  }

  void putWord(long word, int length) {
    LONGS.set(bytes, size, word);
    size += length;
  }

  void putLine(String line) {
    reserve(line.length() + 1);
    for (int i = 0; i < line.length(); i++) {
      put(line.charAt(i));
    }
    put('\n');
  }

  /**
   * Stores a timestamp's line at that index, and returns its end. All but its last eight digits are
   * nearly always those of the one before.
   */
  int putTimestamp(int at, long ps) {
    long low = ps - timeBase;
    return low >= 0 && low < EIGHT_DIGITS
        ? putNearTimestamp(at, (int) low)
        : putFarTimestamp(at, ps);
  }

  private int putNearTimestamp(int at, int sinceBase) {
    byte[] text = bytes;
    int low = at + 1 + highLength;
    text[at] = '#';
    LONGS.set(text, at + 1, highDigits);
    LONGS.set(text, low, eightDigits(sinceBase));
    text[low + Long.BYTES] = '\n';
    return low + Long.BYTES + 1;
  }

  private int putFarTimestamp(int at, long ps) {
    long high = ps / EIGHT_DIGITS;
    if (high == 0 || high >= EIGHT_DIGITS) {
      size = at;
      put('#');
      putDecimal(ps);
      put('\n');
      return size;
    }
    long digits = eightDigits((int) high);
    int leadingZeros = Long.numberOfTrailingZeros(digits ^ ZEROS) / Byte.SIZE;
    timeBase = high * EIGHT_DIGITS;
    highDigits = digits >>> (Byte.SIZE * leadingZeros);
    highLength = Long.BYTES - leadingZeros;
    return putNearTimestamp(at, (int) (ps - timeBase));
  }

  private static long eightDigits(int number) {
    int high = number / 10_000;
    return FOUR_DIGITS[high] | (long) FOUR_DIGITS[number - 10_000 * high] << Integer.SIZE;
  }

  /** Each pass puts one more digit before those of the numbers so far. */
  private static int[] fourDigits() {
    int[] texts = new int[10_000];
    texts[0] = (int) ZEROS;
    for (int known = 1, shift = 24; shift >= 0; known *= 10, shift -= Byte.SIZE) {
      for (int number = known; number < 10 * known; number++) {
        texts[number] = texts[number - known] + (1 << shift);
      }
    }
    return texts;
  }

  /** Stores "b" and the bits from the highest 1 down at that index, and returns their end. */
  int putVector(int at, long bits) {
    bytes[at] = 'b';
    int zeros = Long.numberOfLeadingZeros(bits | 1);
    int end = at + 1 + Long.SIZE - zeros;
    long rest = bits << zeros;
    for (int next = at + 1; next < end; next += Byte.SIZE, rest <<= Byte.SIZE) {
      LONGS.set(bytes, next, eightBits((int) (rest >>> (Long.SIZE - Byte.SIZE))));
    }
    return end;
  }

  /** The digits of a byte, highest first. */
  static long eightBits(int oneByte) {
    // The product has a copy of the byte every nine bits, so each byte's top gets another bit.
    return (((oneByte * 0x80402010_08040201L) >>> 7) & 0x01010101_01010101L) | ZEROS;
  }

  /** A number from 0 up. */
  void putDecimal(long number) {
    int digits = 1;
    for (long limit = 10; digits < 19 && number >= limit; limit *= 10) {
      digits++;
    }
    putDigits(number, digits);
  }

  /** The same text as {@link #formatReal}, without allocating. */
  void putReal(double real) {
    long scaled = Math.round(real * WaveformEncoder.REAL_SCALE);
    if (scaled < 0) {
      put('-');
    }
    putDecimal(Math.abs(scaled / WaveformEncoder.REAL_SCALE));
    if (scaled % WaveformEncoder.REAL_SCALE != 0) {
      put('.');
      putDigits(Math.abs(scaled % WaveformEncoder.REAL_SCALE), 7);
      while (bytes[size - 1] == '0') {
        size--;
      }
    }
  }

  private void putDigits(long number, int digits) {
    long rest = number;
    for (int at = size + digits - 1; at >= size; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    size += digits;
  }
}
