package lcdsim.bus;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;

/**
 * Notices A0 falling within the last word of a run of data, as when DMA ends before the SPI unit
 * does. The chip samples A0 with the eighth clock, so a host that sets it within the word is in
 * order. Once A0 has risen within a word, its falls there prove nothing.
 */
final class EarlyA0Check {
  private static final long NONE = -1;

  private static final int MIN_SELECTIONS = 4;

  private final Findings findings;
  private boolean hasReported;
  private long selections;
  private boolean roseWithinWord;
  private int dataWords;
  private long fellAt = NONE;
  private int lastValue;
  private boolean wordIsComplete;

  EarlyA0Check(Findings findings) {
    this.findings = findings;
  }

  void a0Changed(long now, boolean high, boolean withinWord) {
    if (high) {
      roseWithinWord |= withinWord;
      if (!wordIsComplete) {
        fellAt = NONE;
      }
    } else if (withinWord && dataWords >= 2 && !roseWithinWord) {
      fellAt = now;
    }
  }

  /**
   * Whether A0 has fallen within a word in a run with few selections. A coarse capture can lose
   * whole words' clocks in each of so few by chance, and that looks the same.
   */
  boolean mayStemFromLostClocks() {
    return hasReported && selections < MIN_SELECTIONS;
  }

  void restart() {
    hasReported = false;
    selections = 0;
    roseWithinWord = false;
    dataWords = 0;
    fellAt = NONE;
    wordIsComplete = false;
  }

  void wordEnded(boolean a0, int value) {
    dataWords = a0 ? Math.min(2, dataWords + 1) : 0;
    if (wordIsComplete) {
      report(Severity.WARNING);
    } else if (fellAt != NONE) {
      wordIsComplete = true;
      lastValue = value;
    }
  }

  /** No host ends a burst of data with a command on purpose, so this leaves no doubt. */
  void deselected() {
    selections++;
    if (wordIsComplete) {
      report(Severity.ERROR);
    }
    fellAt = NONE;
    dataWords = 0;
  }

  private void report(Severity severity) {
    hasReported = true;
    findings.reportAt(
        fellAt,
        1,
        Rule.A0_IN_WORD,
        severity,
        "",
        "A0 falls inside the last byte of a burst of data, so "
            + Units.hex(lastValue)
            + " runs as a command",
        "Wait until the SPI unit is idle before changing A0; DMA ends a byte earlier.");
    fellAt = NONE;
    wordIsComplete = false;
  }
}
