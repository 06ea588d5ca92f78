package lcdsim.input.code;

import java.util.List;

/**
 * Decides what happens when the run meets code whose effect is not known. By default it refuses.
 */
interface UnknownCode {
  UnknownCode REFUSED = new UnknownCode() {};

  /**
   * A call of an unknown function, or a write to an unknown register or pin.
   *
   * @param values the arguments, or the value written; for a pin, its level
   * @param tokens those of the arguments or the value
   * @param question asks the user what the name does
   */
  record Use(
      String name, boolean isPin, List<CValue> values, List<CToken> tokens, Refusal question) {}

  default void meet(Use use) {
    settle(use.question());
  }

  /** Is told why a statement cannot be followed. If it returns, the statement is left out. */
  default void settle(Refusal refusal) {
    throw refusal;
  }

  /** Is told of code under an unknown condition. If it returns, the code is left out. */
  default void skipUndecided(CValue condition, List<CToken> code, CToken place, CStatements frame) {
    CValue.Unknown unknown =
        condition instanceof CValue.Unknown cause ? cause : CValue.Unknown.variable(place.text());
    throw new Refusal(
        place,
        "this "
            + (place.isName() ? place.text() : "condition")
            + " cannot be followed: "
            + unknown.reason(),
        unknown.option());
  }
}
