package lcdsim.vcd.read;

import lcdsim.vcd.Sampling;

/** Takes {@code samples} samples every {@code ps} picoseconds, and so times each without drift. */
record SampleClock(long ps, long samples) {
  static SampleClock ofHertz(long hertz) {
    return new SampleClock(Units.SECOND_PS, hertz);
  }

  /** The clock of a file without times: its own rate if it has one, or else the user's period. */
  static SampleClock of(long hertz, long resolutionPs, Source source) {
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
  static Sampling sampling(long hertz, long resolutionPs) {
    return resolutionPs > 0
        ? new Sampling(resolutionPs, Sampling.Origin.OPTION)
        : new Sampling((Units.SECOND_PS - 1) / hertz + 1, Sampling.Origin.STATED);
  }

  /** The time of a sample, rounded; {@link Decimal#INVALID} if it is out of range. */
  long timeOf(long sample) {
    if (Math.abs((double) sample * ps / samples) > Units.MAX_TIME_PS) {
      return Decimal.INVALID;
    }
    // The rest is under a second, where a double is exact to far less than a picosecond.
    return sample / samples * ps + Math.round((double) (sample % samples) * ps / samples);
  }
}
