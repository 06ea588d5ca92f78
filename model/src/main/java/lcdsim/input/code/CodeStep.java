package lcdsim.input.code;

/**
 * One thing that the code does.
 *
 * @param value a byte, a time in picoseconds or an address
 */
record CodeStep(Action action, long value, CToken place) {
  enum Action {
    COMMAND,
    DATA,
    /** Goes out at the A0 level that the chip wants for parameters. */
    PARAMETER,
    WAIT,
    /** A reset pulse. Its length is 0 if the code has no delay for it. */
    RESET,
    /** A reset whose pulse and wait are inside a function that is not at hand. */
    WHOLE_RESET,
    I2C_START,
    I2C_STOP
  }
}
