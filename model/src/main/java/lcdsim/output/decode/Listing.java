package lcdsim.output.decode;

import java.io.IOException;
import java.io.UncheckedIOException;
import lcdsim.io.Units;

/**
 * Writes a script's text. It folds runs of one value, wraps long lines, and holds an instruction's
 * lines back until its parameters have told what to write beside the command.
 */
final class Listing {
  private static final int COMMENT_COLUMN = 24;
  private static final int ITEMS_PER_LINE = 16;
  private static final int SHORTEST_FOLDED_RUN = 3;
  private static final int LONGEST_RUN = 1_000_000;

  private final Appendable out;

  /** The lines held back; the comment belongs at the end of the first. */
  private final StringBuilder held = new StringBuilder();

  private final StringBuilder answers = new StringBuilder();
  private String comment = "";
  private String keyword = "";
  private int items;
  private int runValue;
  private int runLength;

  Listing(Appendable out) {
    this.out = out;
  }

  /** A whole line. */
  void line(String statement, String remark) {
    begin(remark);
    held.append(statement);
    flush();
  }

  /** Starts a group of lines with that comment. */
  void begin(String remark) {
    flush();
    comment = remark;
  }

  /** Replaces the comment of the group. */
  void comment(String remark) {
    comment = remark;
  }

  /** Adds a value to a {@code cmd} or {@code data} line, and says whether that began a line. */
  boolean write(String statement, int value) {
    if (runLength > 0 && runLength < LONGEST_RUN && value == runValue && isIn(statement)) {
      runLength++;
      return false;
    }
    endRun();
    if (items >= ITEMS_PER_LINE || answers.length() > 0) {
      flush();
    }
    boolean begins = !isIn(statement);
    if (begins) {
      held.append(held.length() > 0 ? "\n" : "").append(statement);
      keyword = statement;
      items = 0;
    }
    runValue = value;
    runLength = 1;
    return begins;
  }

  /** Adds a read to a {@code read} or {@code status} line, and says whether that began a line. */
  boolean read(String statement, String remark, int value) {
    boolean begins = !isIn(statement) || items == ITEMS_PER_LINE;
    if (begins) {
      begin(remark);
      keyword = statement;
    }
    items++;
    answers.append(' ').append(value < 0 ? "XX" : Units.hexDigits(value));
    return begins;
  }

  boolean isIn(String statement) {
    return keyword.equals(statement);
  }

  void flush() {
    endRun();
    if (answers.length() > 0) {
      held.append(keyword).append(' ').append(items);
      comment += answers;
      answers.setLength(0);
    }
    if (!comment.isEmpty()) {
      int end = held.indexOf("\n") < 0 ? held.length() : held.indexOf("\n");
      held.insert(
          end, " ".repeat(end == 0 ? 0 : Math.max(2, COMMENT_COLUMN - end)) + "# " + comment);
    }
    if (held.length() > 0) {
      print(held.append('\n'));
    }
    held.setLength(0);
    comment = "";
    keyword = "";
    items = 0;
  }

  private void endRun() {
    if (runLength >= SHORTEST_FOLDED_RUN) {
      held.append(' ').append(Units.hexDigits(runValue)).append('*').append(runLength);
      items++;
      runLength = 0;
    }
    for (; runLength > 0; runLength--) {
      held.append(' ').append(Units.hexDigits(runValue));
      items++;
    }
  }

  private void print(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
