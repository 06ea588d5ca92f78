package lcdsim.verdict;

import java.util.function.Function;
import lcdsim.diagnose.Diagnosis;
import lcdsim.session.Report;

/** The passes that turn what a run has found into what its report says, in their order. */
public final class Review {
  private Review() {}

  /**
   * Applies them all.
   *
   * @param found the session's report, as {@link lcdsim.session.Input#review} leaves it, with any
   *     mismatch of the picture
   */
  public static Diagnosis of(Report found, Function<Report, Diagnosis> diagnose) {
    Report report = LostClocks.discount(found);
    Diagnosis diagnosis = diagnose.apply(report);
    report = diagnosis.report();
    if (diagnosis.cause().isEmpty()) {
      // A cause explains the missing set-up, which then is no fault of the capture.
      report = MissingSetUp.discount(report);
    }
    report = SampledTimes.word(report);
    return new Diagnosis(report, diagnosis.cause());
  }
}
