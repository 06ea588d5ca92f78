package lcdsim.diagnose;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;

/** Which findings tell of garbled words. */
final class Symptoms {
  private static final Set<String> OF_WORDS =
      ids(
          Rule.UNKNOWN_COMMAND,
          Rule.MISSING_PARAMETER,
          Rule.EXTRA_DATA,
          Rule.OUT_OF_RANGE,
          Rule.BAD_READ);
  private static final Set<String> OF_LOST_WORDS =
      ids(
          Rule.PARTIAL_BYTE,
          Rule.IN_RESET,
          Rule.UNDEFINED_LEVEL,
          Rule.BUS_CONTENTION,
          Rule.I2C_ADDRESS);
  private static final Set<String> OF_THE_FILE =
      ids(Rule.INCOMPLETE_CAPTURE, Rule.UNDERSAMPLED, Rule.AMBIGUOUS_NUMBER);

  /** A working driver may send its one unlisted command with every frame. It loses no words. */
  private static final int MOST_REPEATS_OF_A_WORD = 2;

  private static final int MOST_REPEATS_OF_A_LOSS = 5;

  private Symptoms() {}

  /** How garbled the words are; 0 if each is legal. */
  static int weigh(List<FoldedFinding> findings) {
    long weight = 0;
    for (FoldedFinding finding : findings) {
      int most =
          OF_LOST_WORDS.contains(finding.rule())
              ? MOST_REPEATS_OF_A_LOSS
              : OF_WORDS.contains(finding.rule()) ? MOST_REPEATS_OF_A_WORD : 0;
      weight += Math.min(most, finding.count());
    }
    return (int) weight;
  }

  /** Whether wrong words can cause it, as they can cause no broken limit. */
  static boolean dependsOnWords(FoldedFinding finding) {
    return finding.interval().isEmpty() && !isOfTheFile(finding);
  }

  static boolean isOfTheFile(FoldedFinding finding) {
    return OF_THE_FILE.contains(finding.rule());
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
    return finding.rule().equals(rule.id());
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

  private static Set<String> ids(Rule... rules) {
    Set<String> ids = new HashSet<>();
    for (Rule rule : rules) {
      ids.add(rule.id());
    }
    return ids;
  }
}
