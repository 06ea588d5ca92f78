package lcdsim.rtl.cosim;

import java.util.Optional;

/**
 * How a run went. After a mismatch the counts may reach somewhat past it.
 *
 * @param ticks rising edges of {@code osc_i}
 * @param changes instants after time 0 at which an output of the RTL changed
 */
public record CosimResult(
    long simulatedPs, long frames, long ticks, long changes, Optional<Mismatch> mismatch) {

  /** Both runs together, with the first mismatch. */
  public CosimResult plus(CosimResult next) {
    return new CosimResult(
        simulatedPs + next.simulatedPs,
        frames + next.frames,
        ticks + next.ticks,
        changes + next.changes,
        mismatch.or(next::mismatch));
  }
}
