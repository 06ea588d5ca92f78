package lcdsim.input.code;

import org.jspecify.annotations.Nullable;

/**
 * What a write helper's body adds to its name.
 *
 * @param a0 the level that it gives the A0 pin; null if it sets no pin that is known as A0
 * @param beforePs its delays before the byte
 * @param afterPs its delays after the byte
 */
record WriteShape(@Nullable Boolean a0, long beforePs, long afterPs) {
  /** For a helper whose body is not at hand. */
  static final WriteShape PLAIN = new WriteShape(null, 0, 0);
}
