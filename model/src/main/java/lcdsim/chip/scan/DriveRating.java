package lcdsim.chip.scan;

/**
 * A drive as module sheets state it.
 *
 * @param vop in volts, as the chip's datasheet defines Vop
 * @param bias the n of 1/n
 * @param duty the lines that are scanned
 */
public record DriveRating(double vop, double bias, int duty) {}
