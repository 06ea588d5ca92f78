package lcdsim.input.script;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Turns a script's lines into statements: it drops comments and braces, and links continuations.
 */
final class StatementReader {
  /** The statements whose text may be a file name, in which slashes and braces are ordinary. */
  private static final Pattern NAMES_A_FILE =
      Pattern.compile("(?i)[\\s,;\u00a0]*+(?:image|panel)[\\s,;\u00a0]++");

  private static final Pattern COMMENT_AFTER_NAME = Pattern.compile("\\s/[/*]");

  private final TextLines lines;
  private final Path folder;

  /** The line on which the open block comment began, or 0. */
  private long commentLine;

  private boolean inBraces;

  /** The keyword of the statement that the next line may continue; empty if there is none. */
  private String openKeyword = "";

  StatementReader(TextLines lines, Path folder) {
    this.lines = lines;
    this.folder = folder;
  }

  /** Null after the last. */
  @Nullable Statement next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      Statement statement = parse(line);
      if (statement != null) {
        return statement;
      }
    }
    if (commentLine != 0) {
      throw InputException.at(lines.source(), commentLine, "this /* comment has no */");
    }
    return null;
  }

  private @Nullable Statement parse(String line) {
    boolean wasInBraces = inBraces;
    String text = commentLine == 0 && isPlain(line) ? before('#', line) : cleaned(line);
    Statement statement = new Statement(text, lines.lineNumber());
    if (statement.keyword().isEmpty()) {
      openKeyword = wasInBraces && !inBraces ? "" : openKeyword;
      return null;
    }
    if (!openKeyword.isEmpty() && Spelling.isValue(statement.keyword())) {
      statement.continues(openKeyword);
    }
    String keyword = statement.keyword();
    boolean writes = keyword.equals("cmd") || keyword.equals("data");
    boolean isOpen = writes && (inBraces || endsWithComma(text));
    inBraces &= writes;
    openKeyword = isOpen ? keyword : "";
    if (isOpen) {
      statement.leaveOpen(inBraces || line.indexOf('\\') >= 0);
    }
    return statement;
  }

  private static boolean isPlain(String line) {
    return line.indexOf('/') < 0
        && line.indexOf('{') < 0
        && line.indexOf('}') < 0
        && line.indexOf('\\') < 0;
  }

  /** The line without comments and braces, and with a comma for a closing backslash. */
  private String cleaned(String line) {
    StringBuilder text = new StringBuilder();
    int nameEnd = commentLine == 0 ? endOfFileName(line) : 0;
    text.append(line, 0, nameEnd);
    for (int at = nameEnd; at < line.length(); at++) {
      char character = line.charAt(at);
      if (commentLine != 0) {
        if (line.startsWith("*/", at)) {
          commentLine = 0;
          at++;
        }
      } else if (character == '#' || line.startsWith("//", at)) {
        break;
      } else if (line.startsWith("/*", at)) {
        commentLine = lines.lineNumber();
        text.append(' ');
        at++;
      } else if (character == '{' || character == '}') {
        inBraces = character == '{';
        text.append(inBraces ? ' ' : ';');
      } else {
        text.append(character);
      }
    }
    String kept = text.toString().stripTrailing();
    return nameEnd == 0 && kept.endsWith("\\") ? kept.substring(0, kept.length() - 1) + "," : kept;
  }

  /** Where the file name of an {@code image} or {@code panel} line ends; 0 on any other line. */
  private int endOfFileName(String line) {
    String text = before('#', line);
    Matcher keyword = NAMES_A_FILE.matcher(text);
    if (!keyword.lookingAt()) {
      return 0;
    }
    int start = keyword.end();
    int closingQuote = text.startsWith("\"", start) ? text.indexOf('"', start + 1) : -1;
    Matcher comment = COMMENT_AFTER_NAME.matcher(text);
    boolean isCommented =
        comment.find(Math.max(start, closingQuote))
            && !new File(folder.toAbsolutePath().toFile(), text.substring(start).strip()).isFile();
    return isCommented ? comment.start() : text.length();
  }

  private static String before(char mark, String line) {
    int at = line.indexOf(mark);
    return at < 0 ? line : line.substring(0, at);
  }

  private static boolean endsWithComma(String text) {
    int last = text.length() - 1;
    while (last > 0 && text.charAt(last) <= ' ') {
      last--;
    }
    return text.charAt(last) == ',';
  }
}
