package lcdsim.bus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;

/**
 * Decides where a run begins. Before a board's first reset its pins float, or are being set up, and
 * may even form words. A valid reset undoes all that, so it drops what was found before it, unless
 * that was sound traffic.
 *
 * <p>The reset pin may float too. So a later valid reset begins the run anew, until the start is
 * <i>certain</i>: sound traffic has come, or a host has clocked the bus after a valid reset.
 */
public final class RunStart {
  /** The clock of one serial byte repeats its pulse length this many times. */
  private static final int REPEATS_OF_A_WORD = 6;

  private static final int REPEATS_BEYOND_CHANCE = 16;

  /** A host that makes more changes than this has sent enough words to show its rhythm. */
  private static final int MAX_CHANGES_OF_A_FEW_WORDS = 32;

  /** Traffic that is not sound after this many instructions never will be. */
  private static final int MAX_INSTRUCTIONS_WEIGHED = 500;

  private final Simulation simulation;
  private final Findings findings;
  private final TimingChecker timing;
  private final Rhythm rhythm;
  private final List<Runnable> restartListeners = new ArrayList<>();
  private long resetEndedAt = TimingChecker.NEVER;
  private boolean certain;
  private int instructionsWeighed;
  private int validResets;
  private long changes;

  public RunStart(Simulation simulation, Findings findings, TimingChecker timing) {
    this.simulation = simulation;
    this.findings = findings;
    this.timing = timing;
    rhythm = new Rhythm(timing.samplePs());
    findings.holdAnnouncements();
  }

  /** The listener forgets what it has gathered whenever the run begins anew. */
  public void onRestart(Runnable listener) {
    restartListeners.add(listener);
  }

  /** When the reset that begins the run was released, in the simulation's time. */
  public OptionalLong resetEndedAt() {
    return resetEndedAt == TimingChecker.NEVER
        ? OptionalLong.empty()
        : OptionalLong.of(resetEndedAt);
  }

  /** Whether no reset can drop what has been found. */
  public boolean isCertain() {
    return certain;
  }

  /** What has come so far is no noise: it is sound, or one of our bus masters has sent it. */
  public void makeCertain() {
    if (!certain) {
      certain = true;
      findings.releaseAnnouncements();
    }
  }

  /** An instruction has run, which makes that many different ones since the run began. */
  public void instructionRan(int different) {
    if (certain) {
      return;
    }
    if (instructionsWeighed++ >= MAX_INSTRUCTIONS_WEIGHED) {
      findings.releaseAnnouncements();
    } else if (different >= Garble.MIN_INSTRUCTIONS
        && looksClocked()
        && Garble.isTolerable(Garble.faults(findings.list()), different)) {
      makeCertain();
    }
  }

  /** Whether the words that came while reset was low may be the work of floating pins. */
  boolean mayBeFloating() {
    boolean followsAValidReset = validResets > (resetEndedAt == simulation.now() ? 1 : 0);
    return !looksClocked() && (!followsAValidReset || changes > MAX_CHANGES_OF_A_FEW_WORDS);
  }

  /** Whether the pins have moved as a host moves them since the reset pin last changed. */
  private boolean looksClocked() {
    return certain || rhythm.repeats() >= REPEATS_OF_A_WORD;
  }

  /** False once no edge but the reset pin's can change where the run begins. */
  boolean needsEdges() {
    return !certain
        && (rhythm.repeats() < REPEATS_BEYOND_CHANCE || resetEndedAt != TimingChecker.NEVER);
  }

  void pinsChanged(int levels, int changed) {
    if (certain || changed == 0) {
      return;
    }
    changes++;
    if ((changed & Pins.RST) != 0) {
      rhythm.forget();
    } else if (rhythm.repeats() < REPEATS_BEYOND_CHANCE) {
      rhythm.changed(simulation.now(), levels, changed);
    } else if (resetEndedAt != TimingChecker.NEVER) {
      makeCertain();
    }
  }

  /** A master and its slave both call this for the same pulse. */
  void validResetEnded() {
    if (certain || resetEndedAt == simulation.now()) {
      return;
    }
    resetEndedAt = simulation.now();
    instructionsWeighed = 0;
    validResets++;
    timing.clear();
    noteAsHarmless(findings.dropAllButTheBoards(), "it is no sound traffic, and");
    findings.releaseAnnouncements();
    for (Runnable listener : restartListeners) {
      listener.run();
    }
  }

  /** {@code why} begins the reason, which ends with the reset. */
  void noteAsHarmless(List<FoldedFinding> dropped, String why) {
    Set<String> rules = new LinkedHashSet<>();
    long first = Long.MAX_VALUE;
    for (FoldedFinding finding : dropped) {
      rules.add(finding.rule());
      first = Math.min(first, finding.firstPs());
    }
    if (!dropped.isEmpty()) {
      findings.note(
          "what the pins do from "
              + Units.instant(first, timing.samplePs())
              + " breaks "
              + String.join(", ", rules)
              + ", but is harmless: "
              + why
              + " ends in a valid reset");
    }
  }
}
