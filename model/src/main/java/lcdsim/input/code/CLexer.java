package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Splits C source into lines of tokens, without comments and with continued lines joined. */
final class CLexer {
  private static final int MAX_CHARACTERS = 4 << 20;

  /** Replaces a bracket right after the name in a #define, where it opens a parameter list. */
  static final String PARAMETER_BRACKET = "#(";

  private static final Pattern TOKEN =
      Pattern.compile(
          "([A-Za-z_]\\w*+)|(\\d[\\w.]*+|'\\\\?[^']{1,4}')|(\"(?:[^\"\\\\]|\\\\.)*+\")"
              + "|<<=|>>=|\\.\\.\\.|->|::|##|\\+\\+|--|<<|>>|&&|\\|\\||[-+*/%&|^<>=!]=|(?s:.)");

  private final TextLines lines;
  private final Map<String, String> spellings = new HashMap<>();
  private long characters;

  /** The line on which the open block comment began, or 0. */
  private long commentLine;

  CLexer(TextLines lines) {
    this.lines = lines;
  }

  /** The next line that has tokens, or null after the last. */
  @Nullable List<CToken> nextLine() {
    List<CToken> tokens = new ArrayList<>();
    boolean inLineComment = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      characters += line.length() + 1;
      if (characters > MAX_CHARACTERS || tokens.size() > Preprocessor.MAX_TOKENS) {
        throw InputException.in(lines.source(), "is over the limit of 4 MiB for source code");
      }
      String text = line.stripTrailing();
      boolean isContinued = text.endsWith("\\");
      // Code copied from a web page or a chat may come with its Markdown fences.
      if (!inLineComment && !text.startsWith("```")) {
        inLineComment = split(text.substring(0, text.length() - (isContinued ? 1 : 0)), tokens);
      }
      inLineComment &= isContinued;
      if (!isContinued && commentLine == 0 && !tokens.isEmpty()) {
        return tokens;
      }
    }
    if (commentLine != 0) {
      throw InputException.at(lines.source(), commentLine, "this /* comment has no */");
    }
    return tokens.isEmpty() ? null : tokens;
  }

  /** Adds the tokens of one line, and says whether it ended in a line comment. */
  private boolean split(String text, List<CToken> tokens) {
    Matcher matcher = TOKEN.matcher(text);
    int at = 0;
    while (at < text.length()) {
      char character = text.charAt(at);
      if (commentLine != 0) {
        int end = text.indexOf("*/", at);
        commentLine = end < 0 ? commentLine : 0;
        at = end < 0 ? text.length() : end + 2;
      } else if (text.startsWith("//", at)) {
        return true;
      } else if (text.startsWith("/*", at)) {
        commentLine = lines.lineNumber();
        at += 2;
      } else if (character <= ' ' || Character.isSpaceChar(character)) {
        at++;
      } else if (matcher.region(at, text.length()).lookingAt()) {
        boolean opensParameters =
            character == '('
                && tokens.size() == 3
                && tokens.get(0).is("#")
                && tokens.get(1).is("define")
                && text.startsWith(tokens.get(2).text(), at - tokens.get(2).text().length());
        String spelling = opensParameters ? PARAMETER_BRACKET : matcher.group();
        spelling = spellings.computeIfAbsent(spelling, same -> same);
        tokens.add(
            new CToken(typeOf(matcher), spelling, lines.source(), (int) lines.lineNumber(), ""));
        at = matcher.end();
      }
    }
    return false;
  }

  private static TokenType typeOf(Matcher token) {
    if (token.start(1) >= 0) {
      return TokenType.NAME;
    }
    return token.start(2) >= 0
        ? TokenType.NUMBER
        : token.start(3) >= 0 ? TokenType.STRING : TokenType.SIGN;
  }
}
