package lcdsim.vcd.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bank of an FST: each change goes to its member's chain. */
final class FstBank implements WaveformEncoder.Bank {
  private final FstEncoder encoder;

  /** By word of the planes. */
  private final FstChangeMatrix[] matrices;

  private int usualBytes;

  /** By value: the vector, or the bits of the double. */
  private final long[] encoded;

  FstBank(FstEncoder encoder, List<@Nullable Variable> members, int values) {
    this.encoder = encoder;
    FstChain[] chains = new FstChain[members.size()];
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (member != null) {
        chains[i] = encoder.chainOf(member.number);
        usualBytes = chains[i].usualBytes();
      }
    }
    matrices = new FstChangeMatrix[VariableBank.wordsFor(members)];
    for (int word = 0; word < matrices.length; word++) {
      matrices[word] =
          new FstChangeMatrix(Arrays.copyOfRange(chains, word * Long.SIZE, (word + 1) * Long.SIZE));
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
      long members = pairs[at + 1];
      int timeIndex = encoder.beginChanges(Long.bitCount(members) * usualBytes);
      matrices[plane % matrices.length].add(members, timeIndex, encoded[plane / matrices.length]);
    }
  }

  /** Completes the chains, as their block ends. */
  void flush() {
    for (FstChangeMatrix matrix : matrices) {
      matrix.flush();
    }
  }
}
