package lcdsim.input.analog;

/**
 * A signal's stay between two voltages: an edge if it left on the other side, or else a runt.
 *
 * @param fromHigh whether it came from above
 * @param startPs the last sample before the stay
 * @param endPs the first sample after it
 * @param estimatePs between the two crossings, each interpolated
 * @param sureSamples how many samples lay inside by more than their uncertainty
 * @param surePs from the first of those to the last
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
