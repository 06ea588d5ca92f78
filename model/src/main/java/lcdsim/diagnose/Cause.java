package lcdsim.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Session;

/**
 * The one fault that explains other findings.
 *
 * @param finding the finding that names the fault; it comes first in the report
 * @param mended the replay with the fault undone; empty if there is none, or it ran on another chip
 */
public record Cause(FoldedFinding finding, Optional<Session> mended) {
  /** What the glass would show after the fix. This runs the replay on for some frames. */
  public Optional<Picture> pictureAfterFix() {
    return mended
        .filter(session -> session.chip().isDriving())
        .map(session -> session.measurePicture().picture(session.panel()));
  }

  static FoldedFinding finding(Rule rule, long firstPs, int pins, String message, String hint) {
    return FoldedFinding.of(rule, firstPs, message, hint).withPins(roles(pins));
  }

  static List<String> roles(int pins) {
    return Arrays.stream(PinActivity.each(pins)).mapToObj(Pins::nameOf).sorted().toList();
  }
}
