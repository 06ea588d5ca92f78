package lcdsim.bus;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;

/**
 * Tells a wrong SPI mode from a merely short hold time: in modes 1 and 2 the data moves with the
 * rising clock, and at no other moment.
 */
final class SpiModeCheck {
  private static final int CHANGES_TO_BE_SURE = 4;

  private final Findings findings;
  private final Gauge hold;
  private final long nearEdge;
  private boolean idlesHigh;
  private int onEdgeInWord;
  private boolean elsewhereInWord;
  private int onEdgeInARow;

  SpiModeCheck(TimingChecker timing, Findings findings) {
    this.findings = findings;
    hold = timing.atLeast(Limit.T_SDH);
    nearEdge = timing.limits().min(Limit.T_SDH) / 2;
  }

  void clockIdles(boolean high) {
    idlesHigh = high;
  }

  void dataChanged(long sinceRisingClock, boolean clockHigh) {
    if (clockHigh && sinceRisingClock <= nearEdge) {
      onEdgeInWord++;
    } else {
      elsewhereInWord = true;
    }
  }

  boolean hasSuspicion() {
    return onEdgeInWord > 0 || onEdgeInARow > 0;
  }

  void restart() {
    onEdgeInWord = 0;
    onEdgeInARow = 0;
    elsewhereInWord = false;
  }

  void wordEnded() {
    onEdgeInARow = elsewhereInWord ? 0 : Math.min(CHANGES_TO_BE_SURE, onEdgeInARow + onEdgeInWord);
    if (onEdgeInWord > 0 && onEdgeInARow == CHANGES_TO_BE_SURE) {
      report();
    }
    onEdgeInWord = 0;
    elsewhereInWord = false;
  }

  private void report() {
    // In a coarse capture a legal setup time can hide within the clock edge's sample.
    boolean certain = hold.isBrokenBy(0);
    findings.report(
        Rule.SPI_MODE,
        certain ? Severity.ERROR : Severity.UNRESOLVED,
        "",
        idlesHigh
            ? "SDA changes with the rising SCL that samples it, as in SPI mode 2"
            : "SDA changes with the rising SCL that samples it, as in SPI mode 1",
        certain
            ? "Use SPI mode 0 or mode 3."
            : "Use SPI mode 0 or mode 3. If that is already so, capture at a higher rate.");
  }
}
