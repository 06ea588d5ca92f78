package lcdsim.input.code;

/** The sorts of token in C source. */
enum TokenType {
  NAME,
  NUMBER,
  STRING,
  SIGN,
  /** Stands for code under an {@code #if} that the file does not decide. The text says why. */
  UNDECIDED,
  END
}
