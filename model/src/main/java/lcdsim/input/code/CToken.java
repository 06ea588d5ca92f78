package lcdsim.input.code;

import java.util.List;
import lcdsim.io.Text;

/**
 * A word, number or sign of C source.
 *
 * @param macro the outermost constant macro that this token came from; empty if none
 */
record CToken(TokenType type, String text, String file, int line, String macro) {
  boolean is(String expected) {
    return text.equals(expected) && type != TokenType.UNDECIDED;
  }

  boolean isName() {
    return type == TokenType.NAME;
  }

  /** A name, or a macro with an undecided definition, which may be a type or an attribute. */
  boolean isWord() {
    return isName() || (type == TokenType.UNDECIDED && !macro.isEmpty());
  }

  /** What the author wrote here. */
  String written() {
    return macro.isEmpty() ? text : macro;
  }

  /** Another token in this one's place. */
  CToken as(TokenType otherType, String otherText) {
    return new CToken(otherType, otherText, file, line, macro);
  }

  /** At an undecided token the real cause is its {@code #if}, whatever the caller saw. */
  Refusal error(String cause) {
    return type == TokenType.UNDECIDED ? undecidedError() : new Refusal(this, cause, "");
  }

  Refusal undecidedError() {
    if (text.isEmpty()) {
      return new Refusal(this, "this depends on an #if that cannot be worked out", "");
    }
    String name = Text.plain(text);
    return new Refusal(
        this,
        "this depends on an #if on %s, which the source does not define (-D %s, or -U)"
            .formatted(name, name),
        "-U " + name);
  }

  /** Whether the tokens hold a call, an assignment, {@code ++} or {@code --}. */
  static boolean mayHaveEffect(List<CToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      CToken token = tokens.get(i);
      CToken before = tokens.get(Math.max(0, i - 1));
      if (token.changesOperand() || (token.is("(") && before.isWord() && !before.is("sizeof"))) {
        return true;
      }
    }
    return false;
  }

  boolean changesOperand() {
    return type == TokenType.SIGN && (is("++") || is("--") || COperators.isAssignment(text));
  }
}
