package lcdsim.diagnose;

import java.util.function.Supplier;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.session.Setup;

/**
 * One fault that the run may have, and the change that would undo it.
 *
 * @param pins the roles concerned, as bits of {@link Pins}
 * @param since when it first acts, in the simulation's time; 0 for a fault that is always there
 */
record Hypothesis(Rule rule, int pins, Basis basis, long since, Wording wording, Fix fix) {
  /**
   * What the report says.
   *
   * @param undone the change in a few words, to begin a sentence: {@code Swapped back}
   */
  record Wording(String message, String undone, String remedy) {}

  /**
   * Why the hypothesis is tried. The weaker the reason, the more its replay must improve on the
   * run; see {@link Proof}.
   */
  enum Basis {
    /** The input shows the fault directly, for example as a clock pulse that is out of step. */
    OBSERVED,
    /** It is one of a few guesses. */
    GUESSED,
    /** It is one of so many guesses that some may fit by chance. */
    ONE_OF_MANY
  }

  /** A change to the recorded pins, or to the words that reached the chip. */
  sealed interface Fix {}

  /** {@code edit} makes a new one for each replay, since an edit may have state. */
  record OnPins(Bus bus, Supplier<PinEdit> edit) implements Fix {}

  record OnWords(Setup board, WordEdit edit) implements Fix {}

  /** A fault that is always there, and is undone by an edit without state. */
  static Hypothesis ofWiring(
      Rule rule, int pins, Basis basis, Wording wording, Bus bus, PinEdit edit) {
    return new Hypothesis(rule, pins, basis, 0, wording, new OnPins(bus, () -> edit));
  }

  /**
   * False for a fault without a rule of its own. That is never reported as the cause, only listed
   * in the hint of {@code garbled}.
   */
  boolean canBeNamed() {
    return rule != Rule.GARBLED;
  }

  boolean namesTheSameAs(Hypothesis other) {
    return rule == other.rule && pins == other.pins;
  }
}
