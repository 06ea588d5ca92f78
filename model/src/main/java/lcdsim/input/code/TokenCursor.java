package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Text;

/** A position in a run of tokens. */
final class TokenCursor {
  private final List<CToken> tokens;
  private final CToken end;
  private int position;

  /** An error at the end is placed at the last token, or at {@code near} if there is no token. */
  TokenCursor(List<CToken> tokens, CToken near) {
    this.tokens = tokens;
    end = (tokens.isEmpty() ? near : tokens.get(tokens.size() - 1)).as(TokenType.END, "");
  }

  boolean atEnd() {
    return position >= tokens.size();
  }

  CToken peek() {
    return peek(0);
  }

  CToken peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
  }

  CToken take() {
    CToken token = peek();
    position = Math.min(tokens.size(), position + 1);
    return token;
  }

  boolean accepts(String text) {
    boolean matches = peek().is(text);
    position += matches ? 1 : 0;
    return matches;
  }

  void expect(String text) {
    if (!accepts(text)) {
      throw unexpected(Text.quoted(text));
    }
  }

  Refusal unexpected(String wanted) {
    return peek()
        .error(
            "expected "
                + wanted
                + (atEnd() ? "" : ", not " + Text.quoted(peek().text()))
                + "; mend the line, or put // before it if it is not C");
  }

  int position() {
    return position;
  }

  void moveTo(int other) {
    position = other;
  }

  List<CToken> since(int start) {
    return tokens.subList(start, position);
  }

  /** Takes a pair of brackets, and returns the tokens between them. */
  List<CToken> bracketed(String opening) {
    CToken first = peek();
    expect(opening);
    int start = position;
    for (int depth = 1; depth > 0; depth += nesting(take())) {
      if (atEnd()) {
        throw first.error("this " + opening + " is never closed");
      }
    }
    return tokens.subList(start, position - 1);
  }

  /** Takes everything before the first of these signs that is outside brackets. */
  List<CToken> until(String signs) {
    int start = position;
    while (!atEnd() && !isOneOf(peek(), signs)) {
      if (nesting(peek()) > 0) {
        bracketed(peek().text());
      } else {
        take();
      }
    }
    return since(start);
  }

  /** Takes a bracketed list, and returns its items. */
  List<List<CToken>> list(String opening) {
    CToken first = peek();
    TokenCursor inside = new TokenCursor(bracketed(opening), first);
    List<List<CToken>> items = new ArrayList<>();
    while (!inside.atEnd()) {
      items.add(inside.until(","));
      inside.take();
    }
    return items;
  }

  private static boolean isOneOf(CToken token, String signs) {
    return token.text().length() == 1 && signs.contains(token.text());
  }

  private static int nesting(CToken token) {
    return switch (token.text()) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}
