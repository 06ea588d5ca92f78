package lcdsim.diagnose;

/** A change to the words that reached the chip. */
interface WordEdit {
  /** What becomes of one write. */
  enum Play {
    AS_COMMAND,
    AS_DATA,
    DROPPED;

    static Play withA0(boolean high) {
      return high ? AS_DATA : AS_COMMAND;
    }
  }

  WordEdit NONE = (write, wasData) -> Play.withA0(wasData);

  /** {@code write} counts the writes from 0. */
  Play apply(int write, boolean wasData);
}
