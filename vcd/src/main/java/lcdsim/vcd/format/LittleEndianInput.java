package lcdsim.vcd.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a binary stream through a buffer, in which numbers have their lowest byte first. */
public final class LittleEndianInput {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);

  public LittleEndianInput(InputStream in) {
    this.in = in;
  }

  /** The buffer with at least that many bytes left in it, or an {@link EOFException}. */
  public ByteBuffer take(int bytes) throws IOException {
    if (!has(bytes)) {
      throw new EOFException();
    }
    return buffer;
  }

  /** Passes over that many bytes, or throws an {@link EOFException}. */
  public void skip(long bytes) throws IOException {
    for (long left = bytes; left > 0; ) {
      int step = (int) Math.min(left, take(1).remaining());
      buffer.position(buffer.position() + step);
      left -= step;
    }
  }

  /** Whether that many bytes, at most 64 KiB, come before the end. */
  public boolean has(int bytes) throws IOException {
    while (buffer.remaining() < bytes) {
      buffer.compact().flip();
      int count = in.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
      if (count < 0) {
        return false;
      }
      buffer.limit(buffer.limit() + count);
    }
    return true;
  }
}
