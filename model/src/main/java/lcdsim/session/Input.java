package lcdsim.session;

import java.util.List;

/** A script or a capture, opened and read as far as it takes to know the board. */
public interface Input extends AutoCloseable {
  /** The file's name, for messages. */
  String source();

  Setup setup();

  /** Plays the rest of the file onto the pins of a session made from {@link #setup}. */
  void play(Session session);

  /** The share of the file played so far, 0 to 1; NaN if not known. Any thread may ask. */
  double progress();

  /** What the reader decided for the user, such as which channel has which role. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * The report as far as this kind of input can vouch for it. A log has no pin timing, for one, and
   * firmware knows its source lines.
   */
  default Report review(Report report) {
    return report;
  }

  @Override
  void close();
}
