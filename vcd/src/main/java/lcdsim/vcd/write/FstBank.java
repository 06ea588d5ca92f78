package lcdsim.vcd.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bank of an FST: changes are found by XOR, and each goes to its member's chain. */
final class FstBank implements VariableBank {
  private final FstWriter writer;
  private final int words;
  private final FstChain[] chains;
  private final long[] traced;

  /** The planes as last written. */
  private final long[] shown;

  /** By value: the vector, or the bits of the double. */
  private final long[] encoded;

  FstBank(FstWriter writer, List<@Nullable Variable> members, int values) {
    this.writer = writer;
    words = (members.size() + Long.SIZE - 1) / Long.SIZE;
    chains = new FstChain[members.size()];
    traced = new long[words];
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (member != null) {
        chains[i] = writer.chainOf(member);
        traced[i / Long.SIZE] |= 1L << i;
      }
    }
    shown = new long[values * words];
    encoded = new long[values];
  }

  @Override
  public void encodeBits(int value, int bits) {
    encode(value, bits);
  }

  @Override
  public void encodeReal(int value, double real) {
    encode(value, FstWriter.roundedBits(real));
  }

  @Override
  public void update(long[] planes) {
    for (int value = 0, plane = 0; value < encoded.length; value++) {
      for (int word = 0; word < words; word++, plane++) {
        long arrived = planes[plane] & ~shown[plane] & traced[word];
        shown[plane] = planes[plane];
        if (arrived != 0) {
          write(arrived, word * Long.SIZE, encoded[value]);
        }
      }
    }
  }

  private void write(long members, int first, long bits) {
    int bytesEach = chains[first + Long.numberOfTrailingZeros(members)].usualBytes();
    int timeIndex = writer.beginChanges(Long.bitCount(members) * bytesEach);
    for (long rest = members; rest != 0; rest &= rest - 1) {
      chains[first + Long.numberOfTrailingZeros(rest)].addKnown(timeIndex, bits);
    }
  }

  private void encode(int value, long bits) {
    if (encoded[value] != bits) {
      encoded[value] = bits;
      Arrays.fill(shown, value * words, (value + 1) * words, 0);
    }
  }
}
