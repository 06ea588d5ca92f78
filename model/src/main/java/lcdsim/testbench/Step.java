package lcdsim.testbench;

import lcdsim.session.Session;

/** What a test can do to a board. With its arguments, a step is played and recorded alike. */
enum Step {
  /** The words to write. */
  COMMAND,
  /** The words to write. */
  DATA,
  /** A0. */
  READ,
  /** Picoseconds, as two halves. */
  RESET,
  /** Hertz. */
  CLOCK,
  /** Whether the master is selected, and whether the slave is. */
  SELECT,
  /** Ends a call of {@link Lcd}. */
  CATCH_UP,
  /** The host's word: its value and its unknown bits. */
  PINS,
  /** The two halves of a double. */
  TEMPERATURE,
  /** The two halves of a double, and the rail's index. */
  RAIL;

  /** Whether the step takes no time, and so may come in the middle of another. */
  boolean isInstant() {
    return this == PINS || this == TEMPERATURE || this == RAIL;
  }

  /** Returns the value that a read gives. */
  int play(Session session, int[] arguments, int count) {
    switch (this) {
      case COMMAND, DATA -> session.master().write(this == DATA, arguments, count);
      case READ -> {
        return session.master().read(arguments[0] != 0);
      }
      case RESET -> session.master().reset(joined(arguments));
      case CLOCK -> session.master().setClock(arguments[0]);
      case SELECT -> session.master().select(arguments[0] != 0, arguments[1] != 0);
      case CATCH_UP -> session.master().catchUp();
      case PINS -> session.pins().host().write(arguments[0], arguments[1]);
      case TEMPERATURE -> session.setTemperature(Double.longBitsToDouble(joined(arguments)));
      case RAIL ->
          session.supply(
              session.setup().chip().externalRails().get(arguments[2]),
              Double.longBitsToDouble(joined(arguments)));
    }
    return 0;
  }

  static int[] halves(long bits) {
    return new int[] {(int) bits, (int) (bits >>> Integer.SIZE)};
  }

  private static long joined(int[] halves) {
    return Integer.toUnsignedLong(halves[0]) | (long) halves[1] << Integer.SIZE;
  }
}
