package lcdsim.diagnose;

import java.util.List;
import java.util.Optional;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.session.Report;

/** Which findings tell of garbled words. */
final class Symptoms {

  /** A working driver may send its one unlisted command with every frame. It loses no words. */
  private static final int MOST_REPEATS_OF_A_WORD = 2;

  private static final int MOST_REPEATS_OF_A_LOSS = 5;

  private Symptoms() {}

  /** How garbled the words are; 0 if each is legal. */
  static int weigh(List<FoldedFinding> findings) {
    long weight = 0;
    for (FoldedFinding finding : findings) {
      int most =
          finding.has(Trait.LOSES_WORDS)
              ? MOST_REPEATS_OF_A_LOSS
              : finding.has(Trait.ILLEGAL_WORD) ? MOST_REPEATS_OF_A_WORD : 0;
      weight += Math.min(most, finding.count());
    }
    return (int) weight;
  }

  /** Whether wrong words can cause it, as they can cause no broken limit. */
  static boolean dependsOnWords(FoldedFinding finding) {
    return finding.interval().isEmpty() && !isOfTheFile(finding);
  }

  static boolean isOfTheFile(FoldedFinding finding) {
    return finding.has(Trait.ABOUT_THE_FILE);
  }

  /**
   * When the run first goes wrong. What is found of a run without transfers has no time, so that
   * gives {@code otherwise}.
   */
  static long firstTime(Report report, long otherwise) {
    return report.findings().stream()
        .filter(finding -> finding.severity() != Severity.UNRESOLVED && !is(finding, Rule.NO_RESET))
        .mapToLong(FoldedFinding::firstPs)
        .filter(time -> time > report.setup().origin())
        .min()
        .orElse(report.setup().origin() + otherwise);
  }

  static boolean is(FoldedFinding finding, Rule rule) {
    return finding.is(rule);
  }

  static Optional<FoldedFinding> find(List<FoldedFinding> findings, Rule rule) {
    for (FoldedFinding finding : findings) {
      if (is(finding, rule)) {
        return Optional.of(finding);
      }
    }
    return Optional.empty();
  }

  static boolean has(List<FoldedFinding> findings, Rule rule) {
    return find(findings, rule).isPresent();
  }
}
