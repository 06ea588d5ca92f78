package lcdsim.input.log;

import lcdsim.input.code.TransferPlayer;
import lcdsim.io.TextLines;
import lcdsim.session.Input;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** An input that is played a line at a time, so its length does not matter. */
abstract class LogInput implements Input {
  private final TextLines lines;
  private final Setup setup;
  private final String kind;
  private @Nullable TransferPlayer player;

  /** The kind names the input in the report, as in "a log". */
  LogInput(TextLines lines, Setup setup, String kind) {
    this.lines = lines;
    this.setup = setup;
    this.kind = kind;
  }

  /** Plays a line that is stripped and not blank. */
  abstract void play(String line, TransferPlayer transfers, Session session);

  abstract boolean showsWaits();

  @Override
  public final void play(Session session) {
    TransferPlayer transfers = new TransferPlayer(session);
    player = transfers;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.replace('\u00a0', ' ').strip();
      if (!text.isEmpty()) {
        transfers.at(source(), lines.lineNumber(), () -> play(text, transfers, session));
      }
    }
  }

  @Override
  public final String source() {
    return lines.source();
  }

  @Override
  public final Setup setup() {
    return setup;
  }

  @Override
  public final double progress() {
    return lines.progress();
  }

  @Override
  public final Report review(Report report) {
    return player == null ? report : player.review(report, kind, showsWaits());
  }

  @Override
  public final void close() {
    lines.close();
  }
}
