package lcdsim.input.live;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A peer's requests, laid out from docs/reference/link-protocol.md. */
final class Requests {
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  static Requests hello(int flags) {
    return new Requests().add(0, 1, 'L' | 'C' << 8 | 'D' << 16 | 'L' << 24, 1, flags);
  }

  Requests pins(long ns, int value, int unknown, int tag) {
    return add(ns, 2, value, unknown, tag);
  }

  Requests pullUps(long ns, int pins) {
    return add(ns, 3, pins, 0, 0);
  }

  Requests sample(long ns) {
    return add(ns, 4, 0, 0, 0);
  }

  Requests end(long ns, int code, int tag) {
    return add(ns, 5, code, 0, tag);
  }

  Requests add(long ns, int kind, int a, int b, int c) {
    bytes.putLong(1000 * ns).putInt(kind).putInt(a).putInt(b).putInt(c);
    return this;
  }

  /** Delivers a few bytes at a time, as a pipe may. */
  InputStream stream() {
    return new ByteArrayInputStream(bytes.array(), 0, bytes.position()) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 17));
      }
    };
  }
}
