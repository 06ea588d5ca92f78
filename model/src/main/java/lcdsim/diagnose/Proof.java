package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.check.Garble;
import lcdsim.check.Rule;

/**
 * A hypothesis, and the replay that proves it. There is one test of proof, for every kind of fault:
 *
 * <ol>
 *   <li>The replay is sound, so the change leaves no earlier symptom unexplained.
 *   <li>The chip receives different words than in the run, and the picture's data is not lost.
 *   <li>The replay improves on the run by as much as the {@link Hypothesis.Basis} asks.
 *   <li>No other hypothesis does as well; see {@link #best}.
 * </ol>
 */
record Proof(Hypothesis hypothesis, ReplayRun replay, int stillPins) {
  /**
   * For one of many guesses, the replay may keep one fault per this many different instructions.
   */
  private static final int INSTRUCTIONS_PER_FAULT = 9;

  private static final int MAX_FAULTS_AMONG_MANY = 2;

  /** A replay with more faults than this can be given up. */
  static int maxFaultsOf(Hypothesis hypothesis) {
    return hypothesis.basis() == Hypothesis.Basis.ONE_OF_MANY
        ? MAX_FAULTS_AMONG_MANY
        : Garble.MAX_TOLERATED_FAULTS;
  }

  /** Whether the first three conditions hold. */
  boolean holdsAgainst(ReplayRun original) {
    if (replay.isAddressedWithoutAck()) {
      // Without an acknowledge the host sends no words. The proof is then that its address bytes
      // are well formed in the replay, and were not in the run.
      return original.traffic().writes() == 0 && !original.makesWellFormedI2cCalls();
    }
    return replay.isSound()
        && replay.getsOtherWordsThan(original)
        && !replay.losesDataOf(original)
        && switch (hypothesis.basis()) {
          case OBSERVED ->
              clearlyImprovesOn(original)
                  || (replay.isBetterThan(original) && !replay.mayHaveLostClocks());
          case GUESSED -> clearlyImprovesOn(original) && !mayHaveShiftedBytes();
          case ONE_OF_MANY ->
              clearlyImprovesOn(original)
                  && isAsCleanAsAWorkingDriver(original)
                  && !replay.mayHaveLostClocks();
        };
  }

  /**
   * The proofs that no other beats, one for each fault. If there are several, the cause is in
   * doubt.
   */
  static List<Proof> best(List<Proof> proofs) {
    List<Proof> ranked = new ArrayList<>(proofs);
    ranked.sort(Proof::compare);
    List<Proof> best = new ArrayList<>();
    for (Proof proof : ranked) {
      boolean isRival = compare(proof, ranked.get(0)) == 0 || !proof.hypothesis.canBeNamed();
      if (isRival
          && best.stream().noneMatch(it -> it.hypothesis.namesTheSameAs(proof.hypothesis))) {
        best.add(proof);
      }
    }
    return best;
  }

  /**
   * The sounder replay wins. Any line that stays low would work as a select, so a tie goes to the
   * hypothesis with fewer pins that never move, and then to a replay that has data.
   */
  private static int compare(Proof a, Proof b) {
    int order = a.replay.compareSoundness(b.replay);
    order = order != 0 ? order : Integer.compare(a.stillPins, b.stillPins);
    return order != 0
        ? order
        : Boolean.compare(a.replay.traffic().data() == 0, b.replay.traffic().data() == 0);
  }

  /** On I2C a hidden START shifts whole transfers, which a guess can turn legal by chance. */
  private boolean mayHaveShiftedBytes() {
    return replay.session().setup().bus() == Bus.I2C && replay.mayHaveLostClocks();
  }

  private boolean clearlyImprovesOn(ReplayRun original) {
    // With a still pin as select, another device's words would pass for the missing data.
    boolean addsWords =
        stillPins > 0 && replay.traffic().transfers() > original.traffic().transfers();
    return replay.isFarBetterThan(original) || (replay.restoresDataTo(original) && !addsWords);
  }

  private boolean isAsCleanAsAWorkingDriver(ReplayRun original) {
    return replay.showedPicture()
        && INSTRUCTIONS_PER_FAULT * replay.faults() <= replay.instructions()
        && (!original.showedPicture() || replay.traffic().writes() >= original.traffic().writes())
        && !replay.report().has(Rule.VOLTAGE_RANGE)
        && !replay.report().has(Rule.NEVER_SET);
  }
}
