package lcdsim.bus;

import java.util.function.IntSupplier;

/** The bytes that an instruction sends back. Each is computed as it is read. */
public final class Reply {
  private IntSupplier[] bytes = {};
  private int next;
  private boolean dummyBit;

  public void begin(boolean withSerialDummyBit, IntSupplier... content) {
    bytes = content;
    next = 0;
    dummyBit = withSerialDummyBit;
  }

  public boolean isPending() {
    return next < bytes.length;
  }

  public int take() {
    int value = peek();
    next++;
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
    return dummyBit && next == 0 ? 9 : 8;
  }
}
