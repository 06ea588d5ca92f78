package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Garble;
import lcdsim.check.Rule;

/**
 * A hypothesis, and the replay that proves it. There is one test of proof, for every kind of fault:
 *
 * <ol>
 *   <li>The replay is sound, so the change leaves no earlier symptom unexplained.
 *   <li>The chip gets other words than it did, and keeps its picture's data.
 *   <li>The replay gains on the run as much as the hypothesis's {@link Hypothesis.Basis} asks.
 *   <li>No other hypothesis does as well; see {@link #best}.
 * </ol>
 */
record Proof(Hypothesis hypothesis, ReplayRun replay, int stillPins) {
  /** Among many guesses, a replay may keep a fault only for so many different instructions. */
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
      // The host sent no words that could be weighed, so its calls alone must show the gain.
      return original.traffic().writes() == 0 && !original.makesWellFormedI2cCalls();
    }
    return replay.isSound()
        && replay.getsOtherWordsThan(original)
        && !replay.losesDataOf(original)
        && switch (hypothesis.basis()) {
          case OBSERVED ->
              makesSenseOf(original)
                  || (replay.isBetterThan(original) && !replay.mayHaveLostClocks());
          case GUESSED -> makesSenseOf(original);
          case ONE_OF_MANY -> makesSenseOf(original) && isAsCleanAsAWorkingDriver(original);
        };
  }

  /**
   * Those that no other proof beats, one for each fault named. Several leave the cause in doubt.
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
   * Any line that rests low would do as a select, so between equals, fewer still pins win. Then a
   * replay with data wins over one without.
   */
  private static int compare(Proof a, Proof b) {
    int order = a.replay.compareSoundness(b.replay);
    order = order != 0 ? order : Integer.compare(a.stillPins, b.stillPins);
    return order != 0
        ? order
        : Boolean.compare(a.replay.traffic().data() == 0, b.replay.traffic().data() == 0);
  }

  private boolean makesSenseOf(ReplayRun original) {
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
