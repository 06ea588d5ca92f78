package lcdsim.vcd.write;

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

  private final BlockWriter blocks;
  byte[] bytes;
  int size;

  // The last timestamp without its last eight digits: as a number, and as text.
  private long timeBase = Long.MAX_VALUE;
  private long highDigits;
  private int highLength;

  TextBuffer(BlockWriter blocks) {
    this.blocks = blocks;
    bytes = new byte[BlockWriter.BLOCK];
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
    return BigDecimal.valueOf(Math.round(real * WaveformWriter.REAL_SCALE), 7)
        .stripTrailingZeros()
        .toPlainString();
  }

  void reserve(int room) {
    if (size + room > bytes.length) {
      flush();
    }
  }

  void flush() {
    bytes = blocks.exchange(bytes, size);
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
   * A timestamp's line. All but its last eight digits are nearly always those of the one before.
   */
  void putTimestamp(long ps) {
    if (ps < timeBase || ps - timeBase >= EIGHT_DIGITS) {
      long high = ps / EIGHT_DIGITS;
      if (high == 0 || high >= EIGHT_DIGITS) {
        put('#');
        putDecimal(ps);
        put('\n');
        return;
      }
      long digits = eightDigits((int) high);
      int leadingZeros = Long.numberOfTrailingZeros(digits ^ ZEROS) / Byte.SIZE;
      timeBase = high * EIGHT_DIGITS;
      highDigits = digits >>> (Byte.SIZE * leadingZeros);
      highLength = Long.BYTES - leadingZeros;
    }
    int low = size + 1 + highLength;
    bytes[size] = '#';
    LONGS.set(bytes, size + 1, highDigits);
    LONGS.set(bytes, low, eightDigits((int) (ps - timeBase)));
    bytes[low + Long.BYTES] = '\n';
    size = low + Long.BYTES + 1;
  }

  /**
   * Splits a number into halves, quarters and digits, all lanes of a long at once. The factors
   * divide: 10486 / 2^20 is 1/100, and 103 / 2^10 is 1/10, closely enough for their lanes.
   */
  private static long eightDigits(int number) {
    long halves = (number / 10_000) | ((long) (number % 10_000) << 32);
    long hundreds = ((halves * 10486) >>> 20) & 0x0000007F_0000007FL;
    long quarters = hundreds | ((halves - 100 * hundreds) << 16);
    long tens = ((quarters * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | ((quarters - 10 * tens) << 8) | ZEROS;
  }

  /** The low {@code count} bits, highest first, eight at a time. */
  void putBinary(long bits, int count) {
    for (int left = count; left > 0; left -= Byte.SIZE) {
      long eight = (bits << (Long.SIZE - left)) >>> (Long.SIZE - Byte.SIZE);
      // The product has a copy of the byte every nine bits, so each byte's top gets another bit.
      long spread = ((eight * 0x80402010_08040201L) >>> 7) & 0x01010101_01010101L;
      putWord(spread | ZEROS, Math.min(left, Byte.SIZE));
    }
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
    long scaled = Math.round(real * WaveformWriter.REAL_SCALE);
    if (scaled < 0) {
      put('-');
    }
    putDecimal(Math.abs(scaled / WaveformWriter.REAL_SCALE));
    if (scaled % WaveformWriter.REAL_SCALE != 0) {
      put('.');
      putDigits(Math.abs(scaled % WaveformWriter.REAL_SCALE), 7);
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
