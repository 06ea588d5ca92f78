package lcdsim.bus;

import lcdsim.check.Findings;
import lcdsim.check.Rule;

/** Turns the edges of one kind of bus into transfers, and measures their timing. */
interface BusReceiver {
  /** Takes the levels at the start, whose edges were not seen. */
  default void startFrom(int levels, int unknown) {}

  /** A capture begins, perhaps within a word. */
  default void join(CaptureStart start) {}

  /** Whether stray clocks are still to come. */
  default boolean skipsClocks() {
    return false;
  }

  /** Of the {@code unknown} pins, {@code undefined} are x and the others z. */
  void changed(int levels, int changed, int unknown, int undefined);

  /** So many data words, one every {@code period}, have just reached the chip without edges. */
  void wordsPassed(int words, long period);

  /** The last period of a serial clock within a word; 0 if there is none. */
  default long clockPeriod() {
    return 0;
  }

  /** When the receiver will next change a pin by itself, or {@link Long#MAX_VALUE}. */
  default long nextOutputChange() {
    return Long.MAX_VALUE;
  }

  /** The least number of clocks or strobes after which the next word is complete. */
  default int clocksToWordEnd() {
    return 1;
  }

  /** Whether the data words that a master has just sent are the words that the chip took. */
  default boolean isInStep() {
    return true;
  }

  /**
   * Whether the bus marks where its words end, the samples can miss no mark, and every word was
   * whole.
   */
  default boolean hadOnlyWholeWords() {
    return false;
  }

  /** False where most I2C transfers end within a byte, so that their addresses mean nothing. */
  default boolean hadMostlyWholeWords() {
    return true;
  }

  /** How many of the latest words may belong to another transfer, whose start no sample shows. */
  default long wordsInDoubt() {
    return 0;
  }

  /** Drops the transfer under way, since reset has begun or ended. */
  void abandon();

  /** The run begins anew, so what the receiver has gathered about it is dropped. */
  default void restart() {}

  /** Adds what holds only if the input ends here. */
  default void conclude(Findings findings, long at) {}

  static void reportUndefined(Findings findings) {
    findings.report(
        Rule.UNDEFINED_LEVEL,
        "",
        "A0 or a data line was x or z when the chip sampled it",
        "Drive every line before the latching edge. The model took the last known level.");
  }
}
