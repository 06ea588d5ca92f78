package lcdsim.rtl.cosim;

import java.util.Optional;

/**
 * How a run went. After a mismatch the counts may reach somewhat past it.
 *
 * @param ticks rising edges of {@code osc_i}
 * @param changes instants after time 0 at which an output of the RTL changed
 * @param pictures steady pictures that a comparison by frames has found equal
 */
public record CosimResult(
    long simulatedPs,
    long frames,
    long ticks,
    long changes,
    long pictures,
    Agreement agreement,
    Optional<Mismatch> mismatch) {
  public static final CosimResult NOTHING =
      new CosimResult(0, 0, 0, 0, 0, Agreement.NOTHING, Optional.empty());

  /** Both runs together, with the first mismatch. */
  public CosimResult plus(CosimResult next) {
    return new CosimResult(
        simulatedPs + next.simulatedPs,
        frames + next.frames,
        ticks + next.ticks,
        changes + next.changes,
        pictures + next.pictures,
        agreement.plus(next.agreement),
        mismatch.or(next::mismatch));
  }
}
