package lcdsim.bus;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The bytes that an instruction sends back. Each is computed as it is read. */
public final class Reply {
  private IntSupplier[] bytes = {};
  private int next;
  private boolean dummyBit;

  /** Moves a stream on to its next byte; null in a reply of fixed length. */
  private @Nullable Runnable advanceStream;

  public void begin(boolean withSerialDummyBit, IntSupplier... content) {
    bytes = content;
    next = 0;
    dummyBit = withSerialDummyBit;
    advanceStream = null;
  }

  /** Begins a reply without an end. {@code advance} runs after each byte that was taken. */
  public void beginStream(boolean withSerialDummyBit, IntSupplier nextByte, Runnable advance) {
    begin(withSerialDummyBit, nextByte);
    advanceStream = advance;
  }

  public boolean isStream() {
    return advanceStream != null;
  }

  public boolean isPending() {
    return next < bytes.length;
  }

  public int take() {
    int value = peek();
    dummyBit = false;
    if (advanceStream == null) {
      next++;
    } else {
      advanceStream.run();
    }
    return value;
  }

  public void drop() {
    next = bytes.length;
  }

  int peek() {
    return bytes[next].getAsInt();
  }

  /** How many clocks the next byte takes on a serial bus. */
  public int nextBits() {
    return dummyBit ? 9 : 8;
  }
}
