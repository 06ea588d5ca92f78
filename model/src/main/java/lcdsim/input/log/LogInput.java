package lcdsim.input.log;

import java.util.regex.Pattern;
import lcdsim.input.code.TransferPlayer;
import lcdsim.io.InputException;
import lcdsim.io.TextLines;
import lcdsim.session.Input;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** An input that is played a line at a time, so its length does not matter. */
abstract class LogInput implements Input {
  private static final Pattern SHORT_HEX_AT_END = Pattern.compile("\\b0[xX]\\p{XDigit}?$");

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

  /** Whether the line ends in a value that looks like the start of a longer one. */
  boolean mayEndWithinValue(String line) {
    return SHORT_HEX_AT_END.matcher(line).find();
  }

  @Override
  public final void play(Session session) {
    TransferPlayer transfers = new TransferPlayer(session);
    player = transfers;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.replace('\u00a0', ' ').strip();
      if (!lines.lineHasEnding() && mayEndWithinValue(line)) {
        throw InputException.at(
            source(),
            lines.lineNumber(),
            "the file seems to be cut off within its last value; delete this line, or add a line"
                + " end if the value is whole");
      } else if (!text.isEmpty()) {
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
