package lcdsim.session;

import java.util.List;

/**
 * Anything that drives the chip's pins: a script, source code, a log, a capture, firmware or a live
 * peer. Opening it reads only as far as it takes to know the board.
 */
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
   * Adapts the report to what this kind of input knows. For example, a log removes the timing
   * margins, and firmware adds source lines.
   */
  default Report review(Report report) {
    return report;
  }

  @Override
  void close();
}
