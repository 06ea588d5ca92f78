package lcdsim.rtl.cosim;

/**
 * How strictly the two sides are compared.
 *
 * @param latencyCycles periods of {@code osc_i} by which the scan's outputs may follow the model's
 * @param latencyPs time by which any output may follow, on top of that
 * @param byFrames whether the pads count only by the steady pictures that they make
 * @param rateTolerance by frames, the share by which the frame rates may differ
 * @param oscillatorHz the rate of {@code osc_i} while the model's oscillator runs; 0 for the
 *     model's
 */
public record Comparison(
    int latencyCycles, long latencyPs, boolean byFrames, double rateTolerance, long oscillatorHz) {
  public static final int MAX_LATENCY_CYCLES = 256;
  public static final double USUAL_RATE_TOLERANCE = 0.001;
  public static final double MAX_RATE_TOLERANCE = 0.2;

  /** What the RTL's inputs have room for. */
  public static final long MAX_OSCILLATOR_HZ = (1 << 24) - 1;

  public static final Comparison EXACT = new Comparison(0, 0, false, USUAL_RATE_TOLERANCE, 0);

  public Comparison withLatencyCycles(int cycles) {
    return new Comparison(cycles, latencyPs, byFrames, rateTolerance, oscillatorHz);
  }

  public Comparison withLatencyPs(long ps) {
    return new Comparison(latencyCycles, ps, byFrames, rateTolerance, oscillatorHz);
  }

  public Comparison frameByFrame() {
    return new Comparison(latencyCycles, latencyPs, true, rateTolerance, oscillatorHz);
  }

  boolean allowsLatency() {
    return latencyCycles > 0 || latencyPs > 0;
  }
}
