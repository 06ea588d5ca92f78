package lcdsim.diagnose;

import java.util.function.Supplier;
import lcdsim.check.Rule;

/**
 * One fault that the pins may have, and the edit that would undo it.
 *
 * @param pins the roles concerned, as bits of {@link Pins}
 * @param since when it first acts, in the simulation's time; 0 for a fault that is always there
 * @param edit makes a new one for each replay, since an edit may have state
 */
record Hypothesis(
    Rule rule, int pins, Proof proof, long since, Words words, Supplier<PinEdit> edit) {
  /**
   * What the report says.
   *
   * @param undone the edit in a few words, to begin a sentence: {@code Swapped back}
   */
  record Words(String message, String undone, String fix) {}

  /** What a sound replay must gain on the run as it is. */
  enum Proof {
    /** It turns nonsense into sense. */
    SENSE,
    /**
     * As {@link #SENSE}, with nothing left to find: among so many changes, one may fit by chance.
     */
    PERFECTION,
    /** The edges themselves show the fault, so one fault fewer is enough. */
    ANY_GAIN,
    /** As {@link #ANY_GAIN}, apart from partial words, which dropping any clock would mend. */
    GAIN_IN_WORDS
  }

  int mostFaults() {
    return proof == Proof.PERFECTION ? 0 : ReplayRun.MOST_FAULTS;
  }

  boolean isProvedBy(ReplayRun replay, ReplayRun original, PinActivity activity) {
    if (replay.isAddressedInVain()) {
      // An address sent without its shift can read as the right one reversed, so that proves no bit
      // order.
      return rule != Rule.BIT_ORDER && original.writes() == 0 && !original.has(Rule.NO_ACKNOWLEDGE);
    }
    return replay.isSound()
        && switch (proof) {
          case SENSE -> makesSense(replay, original, activity);
          case PERFECTION ->
              replay.showedPicture()
                  && (!original.showedPicture() || replay.writes() >= original.writes())
                  && makesSense(replay, original, activity)
                  && !replay.has(Rule.VOLTAGE_RANGE)
                  && !Symptoms.has(replay.report().advice(), Rule.NEVER_SET);
          case ANY_GAIN -> replay.faults() < original.faults();
          case GAIN_IN_WORDS ->
              replay.faults()
                  < Symptoms.weigh(
                      original.report().findings().stream()
                          .filter(finding -> !Symptoms.is(finding, Rule.PARTIAL_BYTE))
                          .toList());
        };
  }

  /** With a still pin as select, the words for another device would pass for the missing data. */
  private boolean makesSense(ReplayRun replay, ReplayRun original, PinActivity activity) {
    return replay.isFarBetterThan(original)
        || (rule == Rule.SWAPPED_PINS
            && replay.restoresDataTo(original)
            && (activity.allMove(pins) || original.reads() > 0));
  }

  boolean namesTheSameAs(Hypothesis other) {
    return rule == other.rule && pins == other.pins;
  }
}
