package lcdsim.bus;

import java.util.Arrays;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Text;
import lcdsim.kernel.Simulation;

/**
 * Notices words that reach the chip while a spare channel of the capture selects another device.
 */
final class SharedSelectCheck {
  private static final long NOT_SHARED = -1;

  private final Simulation simulation;
  private final Findings findings;
  private final WordlessEdges wordless;
  private final BusReceiver receiver;
  private final ChannelLabels labels;

  // For each spare channel, the state when it last fell.
  private final long[] wordsAtFall = new long[Integer.SIZE];
  private final long[] periodAtFall = new long[Integer.SIZE];
  private final long[] fellAt = new long[Integer.SIZE];

  private int levels;
  private long wordsAtSelect;

  SharedSelectCheck(
      BusContext context, WordlessEdges wordless, BusReceiver receiver, CaptureStart start) {
    simulation = context.simulation();
    findings = context.findings();
    this.wordless = wordless;
    this.receiver = receiver;
    labels = start.labels();
    levels = start.value() | start.unknown();
    Arrays.fill(wordsAtFall, NOT_SHARED);
  }

  /** Takes a word of the capture, in which x and z count as high. */
  void changed(int next) {
    int changed = (next ^ levels) & (labels.spare() | Pins.CS);
    levels = next;
    if ((changed & Pins.CS) != 0) {
      wordsAtSelect = wordless.words();
    }
    for (int rest = changed & ~Pins.CS; rest != 0; rest &= rest - 1) {
      int channel = Integer.numberOfTrailingZeros(rest);
      if ((next & (1 << channel)) == 0) {
        fell(channel);
      } else {
        rose(channel);
      }
    }
  }

  /** Two selects that fall together are meant, as when two displays get one init sequence. */
  private void fell(int channel) {
    boolean leftLow = (levels & Pins.CS) == 0 && wordless.words() > wordsAtSelect;
    wordsAtFall[channel] = leftLow ? wordless.words() : NOT_SHARED;
    periodAtFall[channel] = receiver.clockPeriod();
    fellAt[channel] = simulation.now();
  }

  private void rose(int channel) {
    long words = wordsAtFall[channel] == NOT_SHARED ? 0 : wordless.words() - wordsAtFall[channel];
    // A channel without a telling name may be any output, unless the clock changes with it.
    long period = receiver.clockPeriod();
    boolean otherClock =
        period > 0
            && 2 * Math.max(period, periodAtFall[channel])
                > 3 * Math.min(period, periodAtFall[channel]);
    boolean named = (labels.otherSelects() & (1 << channel)) != 0;
    if (words > 0 && (named || otherClock)) {
      findings.reportAt(
          fellAt[channel],
          1,
          Rule.SHARED_SELECT,
          named ? Severity.ERROR : Severity.WARNING,
          "",
          "select stays low while "
              + Text.quoted(labels.of(1 << channel))
              + (named ? " selects" : " seems to select")
              + " another device, so the chip takes "
              + words
              + " of its words",
          "Deselect the display before any other transfer on this bus.");
    }
  }
}
