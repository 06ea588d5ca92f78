package lcdsim.vcd.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bank of a VCD. This is the hot path of a trace: each change costs one or two stores of a ready
 * token.
 */
final class VcdBank implements WaveformEncoder.Bank {
  private static final int LONGEST_TOKEN = 2 * Long.BYTES;

  private static final int BATCH = 8;

  private final VcdEncoder encoder;
  private final TextBuffer buffer;
  private final int words;
  private final long[] suffixes;

  /**
   * That of the longest suffix. Shorter ones are padded, so one value's tokens are equally long.
   */
  private final int suffixLength;

  /** By value × words + word: the length of each token. */
  private final int[] lengths;

  // By value × words × 64 + member: the token's first and second eight bytes.
  private final long[] heads;
  private final long[] tails;

  VcdBank(VcdEncoder encoder, TextBuffer buffer, List<@Nullable Variable> members, int values) {
    this.encoder = encoder;
    this.buffer = buffer;
    words = VariableBank.wordsFor(members);
    suffixes = new long[words * Long.SIZE];

    int longest = 0;
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (member != null) {
        suffixes[i] = encoder.suffixOf(member.number);

        longest = Math.max(longest, VcdEncoder.lengthOf(suffixes[i]));
      }
    }
    suffixLength = longest;
    for (int i = 0; i < suffixes.length; i++) {
      while (VcdEncoder.lengthOf(suffixes[i]) < suffixLength) {
        suffixes[i] = suffixes[i] << Byte.SIZE | ' ';
      }
    }
    lengths = new int[values * words];
    // An overshooting batch reads the token after its word's last.
    heads = new long[values * suffixes.length + 1];
    tails = new long[heads.length];
  }

  @Override
  public void encodeBits(int value, int bits) {
    encode(value, "b" + Integer.toBinaryString(bits) + " ");
  }

  @Override
  public void encodeReal(int value, double real) {
    String text = "r" + TextBuffer.formatReal(real);
    // Past ±100 the token would outgrow its sixteen bytes; it loses decimals instead.
    int room = LONGEST_TOKEN - suffixLength - 1;
    encode(value, text.substring(0, Math.min(text.length(), room)) + " ");
  }

  @Override
  public void write(long[] pairs, int from, int to) {
    encoder.beginChange((suffixes.length + BATCH) * LONGEST_TOKEN);
    for (int at = from; at < to; at += 2) {
      int plane = (int) pairs[at];
      write(pairs[at + 1], plane * Long.SIZE, lengths[plane]);
    }
  }

  private void write(long members, int first, int length) {
    byte[] bytes = buffer.bytes;
    int size = buffer.size;
    buffer.size = size + Long.bitCount(members) * length;
    long rest = members;
    if (length <= Long.BYTES) {
      // Whole batches make the loop's end easy to predict. What overshoots is overwritten later.
      do {
        for (int i = 0; i < BATCH; i++, rest &= rest - 1, size += length) {
          TextBuffer.LONGS.set(bytes, size, heads[first + Long.numberOfTrailingZeros(rest)]);
        }
      } while (rest != 0);
    } else {
      for (; rest != 0; rest &= rest - 1, size += length) {
        int token = first + Long.numberOfTrailingZeros(rest);
        TextBuffer.LONGS.set(bytes, size, heads[token]);
        TextBuffer.LONGS.set(bytes, size + Long.BYTES, tails[token]);
      }
    }
  }

  private void encode(int value, String text) {
    Arrays.fill(lengths, value * words, (value + 1) * words, text.length() + suffixLength);
    long head = TextBuffer.encode(text, 0);
    long tail = TextBuffer.encode(text, Long.BYTES);
    int shift = 8 * text.length();
    for (int member = 0; member < suffixes.length; member++) {
      long suffix = suffixes[member];
      int token = value * suffixes.length + member;
      heads[token] = shift < Long.SIZE ? head | (suffix << shift) : head;
      tails[token] = shift < Long.SIZE ? suffix >>> -shift : tail | (suffix << shift);
    }
  }
}
