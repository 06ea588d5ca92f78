package lcdsim.rtl.cosim;

import java.nio.LongBuffer;
import java.util.Arrays;

/** One side's outputs over a stretch of time: a sample at its start, and one for each change. */
final class Samples {
  /** Words after those of the {@link SampleLayout}, which only the model's samples have. */
  static final int NOTES = 4;

  static final int FRAME = 0;
  static final int LINE = 1;

  /** The bits of the word of signals that the contract leaves open. A slave's come next. */
  static final int UNKNOWN = 2;

  private final int outputWords;
  private final int stride;
  private final long[] words;
  private int count;

  Samples(SampleLayout layout, int notes, int capacity) {
    outputWords = layout.words();
    stride = outputWords + notes;
    words = new long[stride * capacity];
  }

  private Samples(Samples original) {
    outputWords = original.outputWords;
    stride = original.stride;
    count = original.count;
    words = Arrays.copyOf(original.words, stride * count);
  }

  /** With no room for more. */
  Samples copy() {
    return new Samples(this);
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

  /** All samples in a row, for those who look at many words at once. */
  long[] words() {
    return words;
  }

  /** Where a sample begins in {@link #words}. */
  int start(int sample) {
    return sample * stride;
  }

  /** The rate at which the RTL's oscillator really runs. */
  long oscillatorHz(int sample) {
    return words[sample * stride + SampleLayout.OSCILLATOR] & 0xFFFF_FFFFL;
  }
}
