package lcdsim.input.analog;

/**
 * A span during which a signal lay between two voltages. It is an edge if the signal crossed to the
 * other side, and a runt if it turned back.
 *
 * @param fromHigh whether it came from above
 * @param startPs the time of the last sample before the span
 * @param endPs the time of the first sample after it
 * @param estimatePs its length, with both ends interpolated between samples
 * @param sureSamples how many samples lay inside by more than their uncertainty
 * @param surePs the time from the first of those samples to the last
 * @param farthestVolts the sample inside that lay farthest from where the signal came from
 */
record Transit(
    boolean fromHigh,
    boolean crossed,
    long startPs,
    long endPs,
    long estimatePs,
    long sureSamples,
    long surePs,
    double farthestVolts) {}
