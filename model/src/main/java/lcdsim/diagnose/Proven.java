package lcdsim.diagnose;

import java.util.stream.Stream;
import lcdsim.session.Report;

/**
 * A cause with the replay that proves it.
 *
 * @param keepsTiming whether the fault leaves the edges' times alone, so that it explains no broken
 *     limit
 */
record Proven(Cause cause, ReplayRun replay, boolean keepsTiming) {
  /** What the replay no longer has follows from the cause. */
  Diagnosis explain(Report report) {
    Report mended = replay.report();
    long replayEnd = mended.setup().origin() + replay.session().simulation().now();
    return Diagnosis.of(
        report,
        cause,
        finding -> {
          if (finding.interval().isPresent()) {
            return !keepsTiming
                && finding.firstPs() <= replayEnd
                && mended.findings().stream()
                    .noneMatch(
                        other ->
                            other.is(finding.kind())
                                && other.severity().compareTo(finding.severity()) <= 0);
          }
          return !Symptoms.isOfTheFile(finding)
              && Stream.concat(mended.findings().stream(), mended.advice().stream())
                  .noneMatch(
                      other ->
                          other.is(finding.kind()) && other.subject().equals(finding.subject()));
        });
  }
}
