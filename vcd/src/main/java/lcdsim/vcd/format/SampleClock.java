package lcdsim.vcd.format;

import lcdsim.io.Source;
import lcdsim.vcd.Sampling;

/** Takes {@code samples} samples every {@code ps} picoseconds, and so times each without drift. */
public final class SampleClock {
  private final long ps;
  private final long samples;
  private final double psPerSample;

  // The last whole number of spans before the sample asked for, kept to spare two divisions a call.
  private long baseSample;
  private long basePs;

  public SampleClock(long ps, long samples) {
    this.ps = ps;
    this.samples = samples;
    psPerSample = (double) ps / samples;
  }

  public long ps() {
    return ps;
  }

  public long samples() {
    return samples;
  }

  public static SampleClock ofHertz(long hertz) {
    return new SampleClock(UnitSuffixes.SECOND_PS, hertz);
  }

  /** The clock of a file without times: its own rate if it has one, or else the user's period. */
  public static SampleClock of(long hertz, long resolutionPs, Source source) {
    if (hertz > 0) {
      return ofHertz(hertz);
    }
    if (resolutionPs > 0) {
      return new SampleClock(resolutionPs, 1);
    }
    throw source.error(
        "has neither times nor a sample rate. Give the sample period, as in --resolution 40ns");
  }

  /** What the user says, or else what the file says. One of the two must be positive. */
  public static Sampling sampling(long hertz, long resolutionPs) {
    return resolutionPs > 0
        ? new Sampling(resolutionPs, Sampling.Origin.OPTION)
        : new Sampling((UnitSuffixes.SECOND_PS - 1) / hertz + 1, Sampling.Origin.STATED);
  }

  /** Turns the first {@code count} of some rising sample numbers into times, in place. */
  public void toTimes(long[] numbers, int count, Source source) {
    if (count > 0) {
      timeOf(numbers[count - 1], source);
    }
    if (ps % samples == 0) {
      long period = ps / samples;
      for (int i = 0; i < count; i++) {
        numbers[i] *= period;
      }
    } else {
      for (int i = 0; i < count; i++) {
        numbers[i] = timeOf(numbers[i]);
      }
    }
  }

  /** The time of a sample, rounded. One that is out of range is an error of the source. */
  public long timeOf(long sample, Source source) {
    long time = timeOf(sample);
    if (time == Decimal.INVALID) {
      throw source.error("the capture is longer than 53 days");
    }
    return time;
  }

  /** The time of a sample, rounded; {@link Decimal#INVALID} if it is out of range. */
  public long timeOf(long sample) {
    if (Math.abs(sample * psPerSample) > UnitSuffixes.MAX_TIME_PS) {
      return Decimal.INVALID;
    }
    if (sample < baseSample || sample - baseSample >= samples) {
      long spans = Math.floorDiv(sample, samples);
      baseSample = spans * samples;
      basePs = spans * ps;
    }
    // The rest is under a second, where a double is exact to far less than a picosecond.
    return basePs + (long) ((sample - baseSample) * psPerSample + 0.5);
  }
}
