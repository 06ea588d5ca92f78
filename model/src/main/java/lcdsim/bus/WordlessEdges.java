package lcdsim.bus;

import lcdsim.check.Findings;
import lcdsim.check.timing.TimingChecker;

/**
 * Excuses edges that deliver no word and end in a valid reset, anywhere in a run. They change
 * nothing in the chip, so what is found about them is provisional until a word or such a reset
 * comes.
 */
final class WordlessEdges {
  private final Findings findings;
  private final TimingChecker timing;
  private final RunStart runStart;
  private long words;

  WordlessEdges(BusContext context) {
    findings = context.findings();
    timing = context.timing();
    runStart = context.runStart();
    mayBegin();
  }

  /** Something begins that may turn out to be no word. */
  void mayBegin() {
    findings.beginProvisional();
  }

  void wordDelivered() {
    words++;
    findings.confirm();
  }

  /** How many words have been written or read, edge by edge. */
  long words() {
    return words;
  }

  void endInValidReset() {
    timing.endRuns();
    runStart.noteAsHarmless(findings.withdraw(), "it delivers no word and");
  }
}
