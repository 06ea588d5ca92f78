package lcdsim.output.decode;

import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.io.Text;
import lcdsim.session.Input;
import lcdsim.session.Session;

/** Turns an input into a script that replays its transfers, with their meaning in comments. */
public final class Decode {
  private Decode() {}

  /**
   * Plays the input and writes the script as it goes. The input stays open.
   *
   * @throws java.io.UncheckedIOException if {@code out} fails
   */
  public static void print(Input input, Appendable out) {
    Session session = new Session(input.setup());
    Listing listing = new Listing(out);
    for (String note : input.notes()) {
      listing.line("", Text.plain(note));
    }
    for (String statement : BoardStatements.board(input.setup())) {
      listing.line(statement, "");
    }
    Timeline timeline = new Timeline(session, listing);
    for (Chip chip : session.chips()) {
      chip.addListener(new Transcript(chip, chip != session.chip(), timeline, listing));
    }
    try {
      session.play(input);
      long end = session.simulation().now();
      session.finish(0);
      timeline.end(end);
    } finally {
      listing.flush();
    }
    for (FoldedFinding finding : session.findings().list()) {
      if (finding.is(Rule.INCOMPLETE_CAPTURE)) {
        listing.line("", Text.plain(finding.message()));
      } else if (finding.is(Rule.UNDERSAMPLED)) {
        listing.line("", "undersampled: " + finding.message());
        listing.line("", "The bytes above may be wrong. " + finding.hint());
      }
    }
  }
}
