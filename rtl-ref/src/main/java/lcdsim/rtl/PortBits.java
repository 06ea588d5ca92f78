package lcdsim.rtl;

import java.math.BigInteger;
import java.nio.IntBuffer;
import lcdsim.rtl.build.PadRing.Side;
import lcdsim.rtl.build.RtlInstance;
import lcdsim.rtl.build.VerilogPort;

/** Up to 32 bits of one side of a port, where they lie in the words of an {@link RtlInstance}. */
final class PortBits {
  private final IntBuffer words;
  private final int word;
  private final int shift;
  private final long mask;
  private final boolean straddles;

  PortBits(RtlInstance rtl, VerilogPort port, Side side, int lowest, int width) {
    words = rtl.words();
    word = rtl.firstWord(port, side) + lowest / Integer.SIZE;
    shift = lowest % Integer.SIZE;
    mask = ((1L << width) - 1) << shift;
    straddles = shift + width > Integer.SIZE;
  }

  /** The whole of that side, however wide. */
  static BigInteger valueOf(RtlInstance rtl, VerilogPort port, Side side) {
    BigInteger value = BigInteger.ZERO;
    for (int i = port.words() - 1; i >= 0; i--) {
      long next = Integer.toUnsignedLong(rtl.words().get(rtl.firstWord(port, side) + i));
      value = value.shiftLeft(Integer.SIZE).or(BigInteger.valueOf(next));
    }
    return value;
  }

  int get() {
    return (int) ((window() & mask) >>> shift);
  }

  void set(int value) {
    long window = (window() & ~mask) | (((long) value << shift) & mask);
    words.put(word, (int) window);
    if (straddles) {
      words.put(word + 1, (int) (window >>> Integer.SIZE));
    }
  }

  private long window() {
    long high = straddles ? (long) words.get(word + 1) << Integer.SIZE : 0;
    return high | Integer.toUnsignedLong(words.get(word));
  }
}
