package lcdsim.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.output.excerpt.CommandLog;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.panel.PictureDifference;

/**
 * The diagrams, commands and pictures that only the HTML report shows.
 *
 * @param excerpts the pins around the findings that have a diagram
 * @param difference present if the glass does not show the expected picture
 * @param afterFix what the glass would show with the cause mended
 */
public record Illustrations(
    Map<FoldedFinding, Excerpt> excerpts,
    List<CommandLog.Entry> commands,
    Optional<PictureDifference> difference,
    Optional<Picture> afterFix) {
  static final Illustrations NONE =
      new Illustrations(Map.of(), List.of(), Optional.empty(), Optional.empty());
}
