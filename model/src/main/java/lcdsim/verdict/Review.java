package lcdsim.verdict;

import java.util.function.Function;
import lcdsim.diagnose.Diagnosis;
import lcdsim.session.Report;

/** Rewrites a run's raw findings for the report, in a fixed order of passes. */
public final class Review {
  private Review() {}

  /**
   * Applies every pass.
   *
   * @param found the session's report, as {@link lcdsim.session.Input#review} leaves it, with any
   *     mismatch of the picture
   */
  public static Diagnosis of(Report found, Function<Report, Diagnosis> diagnose) {
    Report report = LostClocks.discount(found);
    Diagnosis diagnosis = diagnose.apply(report);
    report = diagnosis.report();
    if (diagnosis.cause().isEmpty()) {
      // With a cause, the set-up was captured but never reached the chip, so nothing is excused.
      report = MissingSetUp.discount(report);
    }
    report = SampledTimes.reword(report);
    return new Diagnosis(report, diagnosis.cause());
  }
}
