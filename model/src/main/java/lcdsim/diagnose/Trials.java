package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;

/** Replays hypotheses, names the cause if one is proved best, and remembers what was tried. */
final class Trials {
  /** Plays the run with one fault undone. Empty if it comes to more faults, or is given up. */
  interface Replayer {
    Optional<ReplayRun> play(Hypothesis.Fix fix, int maxFaults);

    /** Whether the budget is spent, so that no further replay is played. */
    boolean isExhausted();

    /** Whether only the start of the run is replayed. */
    boolean isCut();
  }

  private final Report report;
  private final Map<Rule, Integer> tried = new LinkedHashMap<>();
  private final List<String> rivals = new ArrayList<>();

  Trials(Report report) {
    this.report = report;
  }

  /**
   * The cause, if exactly one of the hypotheses is proved best.
   *
   * @param original the run as it is, played by the same replayer
   * @param stillPins counts the pins of a mask that never move
   * @param trafficAt when the pins first carry traffic, in the simulation's time
   */
  Optional<Explanation> run(
      List<Hypothesis> hypotheses,
      Replayer replayer,
      ReplayRun original,
      IntUnaryOperator stillPins,
      long trafficAt) {
    List<Proof> proofs = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.canBeNamed() && !replayer.isExhausted()) {
        tried.merge(hypothesis.rule(), 1, Integer::sum);
      }
      replayer
          .play(hypothesis.fix(), Proof.maxFaultsOf(hypothesis))
          .map(replay -> new Proof(hypothesis, replay, stillPins.applyAsInt(hypothesis.pins())))
          .filter(proof -> proof.holdsAgainst(original))
          .ifPresent(proofs::add);
    }
    if (replayer.isExhausted()) {
      // One of those that were left out might have fitted as well.
      proofs.removeIf(proof -> proof.hypothesis().basis() == Hypothesis.Basis.ONE_OF_MANY);
    }
    List<Proof> best = Proof.best(proofs);
    if (best.size() == 1 && best.get(0).hypothesis().canBeNamed()) {
      return Optional.of(explain(best.get(0), replayer.isCut(), trafficAt));
    }
    for (Proof proof : best) {
      Hypothesis.Wording wording = proof.hypothesis().wording();
      rivals.add("(" + (rivals.size() + 1) + ") " + wording.message() + ". " + wording.remedy());
    }
    return Optional.empty();
  }

  /** Whether some change mends the run, but cannot be named as the cause. */
  boolean isInDoubt() {
    return !rivals.isEmpty();
  }

  /** For the hint of a run that stays garbled. */
  String summary() {
    if (isInDoubt()) {
      return "It is a sound init under "
          + (rivals.size() == 1 ? "this explanation: " : "each of these explanations: ")
          + String.join(" ", rivals);
    }
    List<String> kinds = new ArrayList<>();
    tried.forEach((rule, ways) -> kinds.add(rule + (ways > 1 ? " (" + ways + " ways)" : "")));
    return "Tried in vain: "
        + String.join(", ", kinds)
        + ". There may be two faults, or the driver is for a controller that lcdsim does not know.";
  }

  private Explanation explain(Proof proof, boolean isCut, long trafficAt) {
    Hypothesis hypothesis = proof.hypothesis();
    Hypothesis.Wording wording = hypothesis.wording();
    FoldedFinding cause =
        Cause.finding(
            hypothesis.rule(),
            hypothesis.since() > 0
                ? report.setup().origin() + hypothesis.since()
                : Symptoms.firstTime(report, proof.replay()::mends, trafficAt),
            hypothesis.pins(),
            wording.message(),
            wording.undone()
                + (isCut ? ", the start of the input is " : ", the input is ")
                + proof.replay().describe()
                + ". "
                + wording.remedy());
    return Explanation.proved(cause, proof.replay());
  }
}
