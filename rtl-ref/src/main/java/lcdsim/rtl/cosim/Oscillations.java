package lcdsim.rtl.cosim;

import java.math.BigInteger;

/** The edges that oscillator.h gives {@code osc_i} between two changes of its rate. */
record Oscillations(long tunedAt, long hertz, boolean tunedHigh) {
  private static final BigInteger PS_IN_A_SECOND = BigInteger.TEN.pow(12);

  static Oscillations of(Samples rtl, int sample) {
    int start = rtl.start(sample);
    return new Oscillations(
        rtl.words()[start + SampleLayout.TUNED_AT],
        rtl.oscillatorHz(sample),
        rtl.words()[start + SampleLayout.OSCILLATOR] >>> Integer.SIZE != 0);
  }

  boolean isHighAt(long time) {
    long halves = halfPeriodsBy(time);
    return hertz != 0 && halves % 2 == 0 && (tunedHigh || halves > 0);
  }

  /** The end of the half period that holds that time. */
  long nextEdgeAfter(long time) {
    return hertz == 0
        ? Long.MAX_VALUE
        : tunedAt
            + big(halfPeriodsBy(time) + 1)
                .multiply(PS_IN_A_SECOND)
                .divide(big(2 * hertz))
                .longValue();
  }

  /** The greatest h for which floor(h * 10^12 / 2f) is at most the time since the tuning. */
  private long halfPeriodsBy(long time) {
    return big(time - tunedAt + 1)
        .multiply(big(2 * hertz))
        .subtract(BigInteger.ONE)
        .divide(PS_IN_A_SECOND)
        .longValue();
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
