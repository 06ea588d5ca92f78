package lcdsim.input.code;

/** The sorts of token in C source. */
enum TokenType {
  NAME,
  NUMBER,
  STRING,
  SIGN,
  /**
   * Stands for code under an {@code #if} that the source does not decide. Its text is the first
   * unknown name of the condition.
   */
  UNDECIDED,
  END
}
