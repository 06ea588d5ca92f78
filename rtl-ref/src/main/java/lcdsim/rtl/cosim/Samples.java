package lcdsim.rtl.cosim;

import java.nio.LongBuffer;
import java.util.Arrays;

/** One side's outputs over a stretch of time: a sample at its start, and one for each change. */
final class Samples {
  /** Words after those of the {@link SampleLayout}, which only the model's samples have. */
  static final int NOTES = 3;

  /** The bits of the word of signals that the contract leaves open. */
  static final int UNKNOWN = 0;

  static final int FRAME = 1;
  static final int LINE = 2;

  private final int outputWords;
  private final int stride;
  private final long[] words;
  private int count;

  Samples(SampleLayout layout, int notes, int capacity) {
    outputWords = layout.words();
    stride = outputWords + notes;
    words = new long[stride * capacity];
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** Adds the sample, in place of the last one if that is of the same instant. */
  void put(long[] sample) {
    if (count == 0 || time(count - 1) != sample[SampleLayout.TIME]) {
      count++;
    }
    System.arraycopy(sample, 0, words, (count - 1) * stride, stride);
  }

  void load(LongBuffer source, int samples) {
    count = samples;
    source.get(0, words, 0, samples * stride);
  }

  long[] copyOf(int sample) {
    return Arrays.copyOfRange(words, sample * stride, (sample + 1) * stride);
  }

  /** Past the last sample, the end of time. */
  long time(int sample) {
    return sample < count ? words[sample * stride + SampleLayout.TIME] : Long.MAX_VALUE;
  }

  /** The sample in force at that time. */
  int at(long time) {
    int sample = 0;
    while (time(sample + 1) <= time) {
      sample++;
    }
    return sample;
  }

  long value(int sample, SampleLayout.Output output) {
    return output.in(words, sample * stride);
  }

  long note(int sample, int which) {
    return words[sample * stride + outputWords + which];
  }

  /** Whether the outputs are the same, apart from those signals. */
  boolean matches(int sample, Samples other, int otherSample, long ignored) {
    int mine = sample * stride;
    int theirs = otherSample * other.stride;
    return ((words[mine + SampleLayout.SIGNALS] ^ other.words[theirs + SampleLayout.SIGNALS])
                & ~ignored)
            == 0
        && Arrays.equals(
            words,
            mine + SampleLayout.COM,
            mine + outputWords,
            other.words,
            theirs + SampleLayout.COM,
            theirs + outputWords);
  }
}
