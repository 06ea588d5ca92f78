package lcdsim.check;

import java.util.List;
import lcdsim.Severity;

/** Measures how garbled a run's words are, by the findings about lost and illegal words. */
public final class Garble {
  /** Working drivers send unlisted commands, so sound traffic may have this many faults. */
  public static final int MAX_TOLERATED_FAULTS = 6;

  /** Fewer different instructions than this could be noise. */
  public static final int MIN_INSTRUCTIONS = 3;

  private static final int INSTRUCTIONS_PER_TOLERATED_FAULT = 4;

  /** A working driver may send its one unlisted command with every frame, but it loses no words. */
  private static final int MAX_WEIGHT_OF_AN_ILLEGAL_WORD = 2;

  private static final int MAX_WEIGHT_OF_A_LOSS = 5;

  private Garble() {}

  /** The lost and illegal words, with few repeats of each counted. 0 if every word is legal. */
  public static int faults(List<FoldedFinding> findings) {
    long faults = 0;
    for (FoldedFinding finding : findings) {
      faults += Math.min(maxWeightOf(finding), finding.count());
    }
    return (int) faults;
  }

  public static boolean isFault(FoldedFinding finding) {
    return maxWeightOf(finding) > 0;
  }

  /** Whether a working driver could give that many faults among so many different instructions. */
  public static boolean isTolerable(int faults, int instructions) {
    return instructions >= MIN_INSTRUCTIONS
        && faults
            <= Math.min(MAX_TOLERATED_FAULTS, instructions / INSTRUCTIONS_PER_TOLERATED_FAULT);
  }

  private static int maxWeightOf(FoldedFinding finding) {
    if (finding.has(Trait.LOSES_WORDS)) {
      return finding.severity() == Severity.WARNING ? 0 : MAX_WEIGHT_OF_A_LOSS;
    }
    return finding.has(Trait.ILLEGAL_WORD) ? MAX_WEIGHT_OF_AN_ILLEGAL_WORD : 0;
  }
}
