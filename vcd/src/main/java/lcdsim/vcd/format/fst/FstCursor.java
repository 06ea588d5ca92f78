package lcdsim.vcd.format.fst;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import lcdsim.io.InputException;
import lcdsim.io.Source;

/** Reads numbers and names from one part of an FST, and refuses to leave it. */
final class FstCursor {
  private static final int LONGEST_NAME = 1 << 16;

  final ByteBuffer bytes;
  int at;
  int end;

  private final Source source;

  /** The part in words, for messages. */
  private final String part;

  FstCursor(ByteBuffer bytes, Source source, String part) {
    this.bytes = bytes;
    this.source = source;
    this.part = part;
    end = bytes.limit();
  }

  /** A cursor on other bytes that belong to the same part, such as what these unpack to. */
  FstCursor on(ByteBuffer other) {
    return new FstCursor(other, source, part);
  }

  int left() {
    return end - at;
  }

  /** Moves on by that many bytes, and returns where they start. */
  int skip(long count) {
    if (count < 0 || count > end - at) {
      throw damaged("ends too early");
    }
    at += (int) count;
    return at - (int) count;
  }

  /** Takes the next bytes. */
  FstCursor take(long count) {
    return on(bytes.slice(skip(count), (int) count));
  }

  /** Takes the last bytes. */
  FstCursor takeLast(long count) {
    at = skip(count);
    end -= (int) count;
    return on(bytes.slice(end, (int) count));
  }

  int nextByte() {
    return bytes.get(skip(1)) & 0xFF;
  }

  long nextLong() {
    return bytes.getLong(skip(Long.BYTES));
  }

  /** Never negative. */
  long nextVarint() {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
      int next = nextByte();
      number |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return number;
      }
    }
    throw damaged("holds a number that is too large");
  }

  long nextSignedVarint() {
    int from = at;
    long number = nextVarint();
    int unusedBits = Long.SIZE - 7 * (at - from);
    return (number << unusedBits) >> unusedBits;
  }

  /** Passes over a varint of any size. */
  void skipVarint() {
    int next;
    do {
      next = nextByte();
    } while (next >= 0x80);
  }

  void skipName() {
    int next;
    do {
      next = nextByte();
    } while (next != 0);
  }

  /** Text up to a zero byte: UTF-8, or else Latin-1. */
  String nextName() {
    int from = at;
    while (nextByte() != 0) {
      if (at - from > LONGEST_NAME) {
        throw damaged("holds a name of more than " + LONGEST_NAME + " bytes");
      }
    }
    byte[] name = new byte[at - 1 - from];
    bytes.get(from, name);
    String text = new String(name, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(name, StandardCharsets.ISO_8859_1);
  }

  InputException damaged(String fault) {
    return source.error("the FST file is damaged: " + part + " " + fault);
  }
}
