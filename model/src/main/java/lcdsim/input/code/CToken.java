package lcdsim.input.code;

import lcdsim.io.InputException;

/**
 * A word, number or sign of C source.
 *
 * @param macro the name of the constant whose expansion this is; empty if none
 */
record CToken(TokenType type, String text, String file, int line, String macro) {
  boolean is(String expected) {
    return text.equals(expected);
  }

  boolean isName() {
    return type == TokenType.NAME;
  }

  /** What the author wrote here. */
  String written() {
    return macro.isEmpty() ? text : macro;
  }

  /** Another token in this one's place. */
  CToken as(TokenType otherType, String otherText) {
    return new CToken(otherType, otherText, file, line, macro);
  }

  InputException error(String cause) {
    return InputException.at(file, line, type == TokenType.UNDECIDED ? text : cause);
  }
}
