package lcdsim.vcd.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bank of a VCD. This is the hot path of a trace: changes are found by XOR, and each costs one or
 * two stores of a ready token.
 */
final class VcdBank implements VariableBank {
  private static final int LONGEST_TOKEN = 2 * Long.BYTES;

  private static final int BATCH = 4;

  private final VcdWriter writer;
  private final TextBuffer buffer;
  private final int words;
  private final long[] suffixes;

  /** By plane: the members that are traced. */
  private final long[] traced;

  // The planes in which members have arrived, and those members.
  private final int[] changedPlanes;
  private final long[] arrivals;

  /** The planes as last written. */
  private final long[] shown;

  /** By value: the text before the identifier. */
  private final String[] texts;

  /** By plane: the length of its tokens. */
  private final int[] lengths;

  // By value × words × 64 + member: the token's first and second eight bytes.
  private final long[] heads;
  private final long[] tails;

  VcdBank(VcdWriter writer, TextBuffer buffer, List<@Nullable Variable> members, int values) {
    this.writer = writer;
    this.buffer = buffer;
    words = (members.size() + Long.SIZE - 1) / Long.SIZE;
    suffixes = new long[words * Long.SIZE];
    traced = new long[values * words];
    arrivals = new long[traced.length];
    changedPlanes = new int[traced.length];
    for (int i = 0; i < members.size(); i++) {
      Variable member = members.get(i);
      if (member != null) {
        suffixes[i] = writer.suffixOf(member);
        traced[i / Long.SIZE] |= 1L << i;
      }
    }
    for (int plane = words; plane < traced.length; plane++) {
      traced[plane] = traced[plane - words];
    }
    shown = new long[traced.length];
    texts = new String[values];
    Arrays.fill(texts, "");
    lengths = new int[traced.length];
    // An overshooting batch reads the token after its word's last.
    heads = new long[2 * Integer.highestOneBit(values * suffixes.length)];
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
    int room = LONGEST_TOKEN - VcdWriter.IDENTIFIER_LENGTH - 2;
    encode(value, text.substring(0, Math.min(text.length(), room)) + " ");
  }

  @Override
  public void update(long[] planes) {
    int changed = 0;
    for (int plane = 0; plane < shown.length; plane++) {
      long arrived = planes[plane] & ~shown[plane] & traced[plane];
      shown[plane] = planes[plane];
      arrivals[changed] = arrived;
      changedPlanes[changed] = plane;
      changed += (int) ((arrived | -arrived) >>> 63);
    }
    if (changed > 0) {
      writer.beginChange((suffixes.length + BATCH) * LONGEST_TOKEN);
      for (int i = 0; i < changed; i++) {
        write(arrivals[i], changedPlanes[i] * Long.SIZE, lengths[changedPlanes[i]]);
      }
    }
  }

  private void write(long members, int first, int length) {
    byte[] bytes = buffer.bytes;
    long[] tokens = heads;
    int size = buffer.size;
    buffer.size = size + Long.bitCount(members) * length;
    long rest = members;
    if (length <= Long.BYTES) {
      // Whole batches make the loop's end easy to predict. What overshoots is overwritten later.
      do {
        for (int i = 0; i < BATCH; i++, rest &= rest - 1, size += length) {
          TextBuffer.LONGS.set(
              bytes,
              size,
              tokens[(first + Long.numberOfTrailingZeros(rest)) & (tokens.length - 1)]);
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
    if (text.equals(texts[value])) {
      return;
    }
    texts[value] = text;
    Arrays.fill(
        lengths,
        value * words,
        (value + 1) * words,
        text.length() + VcdWriter.IDENTIFIER_LENGTH + 1);
    Arrays.fill(shown, value * words, (value + 1) * words, 0);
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
