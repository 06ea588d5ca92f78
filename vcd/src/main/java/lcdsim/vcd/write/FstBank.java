package lcdsim.vcd.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bank of an FST: each change goes to its member's chain. */
final class FstBank implements WaveformEncoder.Bank {
  private final FstEncoder encoder;
  private final int words;
  private final FstChain[] chains;

  /** By value: the vector, or the bits of the double. */
  private final long[] encoded;

  FstBank(FstEncoder encoder, List<@Nullable Variable> members, int values) {
    this.encoder = encoder;
    words = VariableBank.wordsFor(members);
    chains = new FstChain[members.size()];
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (member != null) {
        chains[i] = encoder.chainOf(member.number);
      }
    }
    encoded = new long[values];
  }

  @Override
  public void encodeBits(int value, int bits) {
    encoded[value] = bits;
  }

  @Override
  public void encodeReal(int value, double real) {
    encoded[value] = FstEncoder.roundedBits(real);
  }

  @Override
  public void write(long[] pairs, int from, int to) {
    for (int at = from; at < to; at += 2) {
      int plane = (int) pairs[at];
      write(pairs[at + 1], plane % words * Long.SIZE, encoded[plane / words]);
    }
  }

  private void write(long members, int first, long bits) {
    int bytesEach = chains[first + Long.numberOfTrailingZeros(members)].usualBytes();
    int timeIndex = encoder.beginChanges(Long.bitCount(members) * bytesEach);
    for (long rest = members; rest != 0; rest &= rest - 1) {
      chains[first + Long.numberOfTrailingZeros(rest)].addKnown(timeIndex, bits);
    }
  }
}
