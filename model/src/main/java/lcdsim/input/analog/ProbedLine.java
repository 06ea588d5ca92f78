package lcdsim.input.analog;

import lcdsim.chip.InputRatings;
import lcdsim.input.analog.VoltageBand.Side;
import org.jspecify.annotations.Nullable;

/** One channel in volts, as the chip's input sees it. */
final class ProbedLine {
  /** Oscilloscopes state a gain accuracy of about 3 %. */
  private static final double GAIN_ERROR = 0.03;

  private final InputRatings ratings;
  private final double gainErrorVolts;
  private final NoiseEstimate noise = new NoiseEstimate();
  private final VoltageBand undefinedBand;
  private final @Nullable VoltageBand edgeBand;
  private double volts;
  private @Nullable Transit edge;
  private @Nullable Transit runt;
  private long samplesBeyondLimits;
  private long beyondSincePs;

  ProbedLine(InputRatings ratings, double vdd) {
    this.ratings = ratings;
    gainErrorVolts = GAIN_ERROR * vdd;
    undefinedBand = new VoltageBand(ratings.vil(), ratings.vih());
    edgeBand = ratings.edges().map(e -> new VoltageBand(e.lowVolts(), e.highVolts())).orElse(null);
  }

  void take(long timePs, double sample) {
    double uncertainty = gainErrorVolts + noise.volts();
    Side before = side();
    Transit transit = undefinedBand.take(timePs, sample, uncertainty);
    runt = transit != null && !transit.crossed() ? transit : null;
    transit = edgeBand == null ? null : edgeBand.take(timePs, sample, uncertainty);
    edge = transit != null && transit.crossed() ? transit : null;
    if (side() == before) {
      noise.step(sample - volts);
    } else {
      noise.interrupt();
    }
    volts = sample;
    boolean beyond =
        sample > ratings.highestVolts() + uncertainty
            || sample < ratings.lowestVolts() - uncertainty;
    beyondSincePs = samplesBeyondLimits == 0 ? timePs : beyondSincePs;
    samplesBeyondLimits = beyond ? samplesBeyondLimits + 1 : 0;
  }

  double volts() {
    return volts;
  }

  double noiseVolts() {
    return noise.volts();
  }

  /** Where the latest sample lies against VIL and VIH. */
  Side side() {
    return undefinedBand.side();
  }

  /**
   * The logic level: ABOVE from reaching VIH until reaching VIL, and then BELOW. It is INSIDE until
   * the signal has reached either.
   */
  Side level() {
    return undefinedBand.lastOutside();
  }

  /** Whether the last two samples surely lay between VIL and VIH. */
  boolean isUndefined() {
    return undefinedBand.sureInARow() >= 2;
  }

  /** The rise or fall that the latest sample completed. */
  @Nullable Transit edge() {
    return edge;
  }

  /** The pulse that the latest sample ended, if that turned back between VIL and VIH. */
  @Nullable Transit runt() {
    return runt;
  }

  /** How many of the latest samples in a row surely lay beyond the absolute limits. */
  long samplesBeyondLimits() {
    return samplesBeyondLimits;
  }

  long beyondSincePs() {
    return beyondSincePs;
  }
}
