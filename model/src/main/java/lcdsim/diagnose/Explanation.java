package lcdsim.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.session.Report;

/**
 * What a search for the cause has found. It holds for later reports of the same run too.
 *
 * @param follows picks the findings that the cause explains, and the advice to drop because of it
 * @param remarks further findings of the search, which are not causes
 * @param verdictOfTrials for a run that stays garbled: what was tried, and what came of it
 * @param isInDoubt whether several changes mend the run equally well
 */
record Explanation(
    Optional<Cause> cause,
    Predicate<FoldedFinding> follows,
    List<FoldedFinding> remarks,
    String verdictOfTrials,
    boolean isInDoubt) {

  static final Explanation NONE =
      new Explanation(Optional.empty(), finding -> false, List.of(), "", false);

  /** A cause that the input shows directly, without a replay. */
  static Explanation observed(FoldedFinding cause, Predicate<FoldedFinding> follows) {
    return new Explanation(
        Optional.of(new Cause(cause, Optional.empty())), follows, List.of(), "", false);
  }

  /** A cause proved by a replay. Each finding that is gone in the replay follows from it. */
  static Explanation proved(FoldedFinding cause, ReplayRun replay) {
    return new Explanation(
        Optional.of(new Cause(cause, replay.sessionOnTheSameChip())),
        replay::mends,
        List.of(),
        "",
        false);
  }

  Explanation withRemarks(List<FoldedFinding> findings) {
    return new Explanation(cause, follows, findings, verdictOfTrials, isInDoubt);
  }

  Explanation withTrials(String verdict, boolean inDoubt) {
    return new Explanation(cause, follows, remarks, verdict, inDoubt);
  }

  Diagnosis applyTo(Report found) {
    Report report = found;
    for (FoldedFinding remark : remarks) {
      report = report.plus(remark);
    }
    if (cause.isPresent()) {
      return new Diagnosis(Folding.under(cause.get().finding(), report, follows), cause);
    }
    boolean isGarbled =
        !report.evidence().mayHaveLostClocks()
            && (isInDoubt || report.evidence().traffic().isGarbled(report.findings()));
    return new Diagnosis(isGarbled ? foldGarble(report) : report, Optional.empty());
  }

  /** Errors stay in view, since they fail the run. */
  private Report foldGarble(Report report) {
    FoldedFinding garbled =
        FoldedFinding.of(
            Rule.GARBLED,
            Symptoms.firstTime(report, 0),
            "the words make no sense to the "
                + report.setup().chip().title()
                + (isInDoubt
                    ? ", and the input does not tell why"
                    : ", and no single fault explains that"),
            verdictOfTrials);
    return Folding.under(
        garbled,
        report,
        finding ->
            finding.severity() != Severity.ERROR
                && (finding.has(Trait.ILLEGAL_WORD) || finding.has(Trait.ABOUT_THE_STATE)));
  }
}
