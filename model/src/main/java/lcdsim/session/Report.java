package lcdsim.session;

import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;

/** The outcome of a run. */
public record Report(
    Setup setup,
    Display display,
    List<FoldedFinding> findings,
    List<Margin> margins,
    List<Limits.Unchecked> unchecked) {

  /**
   * The state at the end. The figures are what the registers set, whether it shows or not.
   *
   * @param on whether the glass is being scanned, with the display on and every rail up
   */
  public record Display(boolean on, int lines, double frameHz, double vop) {}
}
