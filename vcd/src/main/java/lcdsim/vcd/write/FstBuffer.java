package lcdsim.vcd.write;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bytes that grow, with FST's kinds of number. */
final class FstBuffer {
  private static final int SMALLEST = 32;
  static final int LONGEST_VARINT = 10;

  byte[] bytes = new byte[SMALLEST];
  int size;

  /** Empties it, and gives up memory that its last content did not need. */
  void clear() {
    if (bytes.length > 4 * size + SMALLEST) {
      bytes = new byte[size + SMALLEST];
    }
    size = 0;
  }

  void reserve(int room) {
    if (size + room > bytes.length) {
      grow(room);
    }
  }

  private void grow(int room) {
    bytes = Arrays.copyOf(bytes, size + size / 2 + room);
  }

  FstBuffer put(int oneByte) {
    reserve(1);
    bytes[size++] = (byte) oneByte;
    return this;
  }

  FstBuffer put(FstBuffer other) {
    reserve(other.size);
    System.arraycopy(other.bytes, 0, bytes, size, other.size);
    size += other.size;
    return this;
  }

  /** The low {@code count} bytes of a number, highest first. */
  FstBuffer putBigEndian(long number, int count) {
    reserve(count);
    for (int i = count - 1; i >= 0; i--) {
      bytes[size++] = (byte) (number >>> (Byte.SIZE * i));
    }
    return this;
  }

  FstBuffer putLong(long number) {
    return putBigEndian(number, Long.BYTES);
  }

  /** Little-endian, as the usual writers store doubles; some readers know no other order. */
  FstBuffer putDouble(double real) {
    return putLong(Long.reverseBytes(Double.doubleToLongBits(real)));
  }

  FstBuffer putVarint(long number) {
    reserve(LONGEST_VARINT);
    size = storeVarint(bytes, size, number);
    return this;
  }

  /** Stores it at that index, where there is room, and returns its end. */
  static int storeVarint(byte[] into, int from, long number) {
    int at = from;
    long rest = number;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      into[at++] = (byte) (rest | 0x80);
    }
    into[at] = (byte) rest;
    return at + 1;
  }

  /** In two's complement: bit 6 of the last byte is the sign. */
  FstBuffer putSignedVarint(long number) {
    long rest = number;
    for (; rest < -0x40 || rest >= 0x40; rest >>= 7) {
      put((int) rest | 0x80);
    }
    return put((int) rest & 0x7F);
  }

  /** ASCII, followed by zeros up to that length. */
  FstBuffer putPadded(String text, int length) {
    for (int i = 0; i < length; i++) {
      put(i < text.length() ? text.charAt(i) : 0);
    }
    return this;
  }

  FstBuffer putName(String name) {
    return putPadded(name, name.length() + 1);
  }

  /** Appends a whole block: its type, its length and its content. */
  FstBuffer putBlock(int type, FstBuffer content) {
    return put(type).putLong(Long.BYTES + (long) content.size).put(content);
  }

  ByteBuffer view() {
    return ByteBuffer.wrap(bytes, 0, size);
  }
}
