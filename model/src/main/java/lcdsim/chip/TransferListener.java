package lcdsim.chip;

import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;

/** Follows what a chip receives and makes of it. */
public interface TransferListener {
  /**
   * Whether to call {@link #wrote}; asked once, as the listener is added. A listener that says no
   * adds no cost to a byte of data.
   */
  default boolean followsWrites() {
    return true;
  }

  default void reset(boolean asserted) {}

  /** Comes before the calls that the write causes. */
  default void wrote(boolean a0, int value) {}

  /** The value is {@link Device#UNKNOWN} where the datasheet defines none. */
  default void read(boolean a0, int value) {}

  /** The first edge of a transfer has come. */
  default void transferBegan() {}

  /** The edges since the last transfer made no whole word, or none that the chip takes. */
  default void transferDropped() {}

  /**
   * The latest transfer belongs to the instruction of that name; empty for none. It is not called
   * for data words that a fast path delivers without edges.
   */
  default void belongsTo(String name) {}

  /** An instruction has all its parameters. The fields are valid during the call only. */
  default void completed(Instruction instruction, Fields fields) {}
}
