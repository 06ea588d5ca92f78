package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;

/** The hypotheses that an SPI selection has a clock too many. */
final class StrayClocks {
  /** Within a word of a steady clock, no period is this much longer than another. */
  private static final double UNEVEN = 1.4;

  /** A lost clock doubles a period, and sampling alone makes one at most half as long again. */
  private static final double GAP = 1.75;

  private final SerialClocks clocks;
  private final Bus bus;
  private final int wordBits;

  StrayClocks(SerialClocks clocks, Bus bus) {
    this.bus = bus;
    this.clocks = clocks;
    wordBits = Pins.serialWordBits(bus);
  }

  /** {@code mayHaveLostClocks} if the capture is so coarse that odd counts prove nothing. */
  List<Hypothesis> all(boolean mayHaveLostClocks) {
    BitSet outOfStep = new BitSet();
    BitSet leading = new BitSet();
    for (SerialClocks.Selection selection : clocks.selections()) {
      if (mayBeginWithinAWord(selection)) {
        continue;
      }
      if (selection.clocks() % wordBits != 0) {
        findOutOfStep(selection, outOfStep);
      }
      leading.set(selection.first(), selection.clocks() % wordBits == 1);
    }
    List<Hypothesis> all = new ArrayList<>();
    if (!outOfStep.isEmpty() && !(mayHaveLostClocks && leavesAGap(outOfStep))) {
      all.add(dropping(outOfStep, Hypothesis.Basis.OBSERVED));
    }
    if (!leading.isEmpty() && !areNineBitWords() && !(mayHaveLostClocks && leavesAGap(leading))) {
      all.add(dropping(leading, Hypothesis.Basis.GUESSED));
    }
    return all;
  }

  /** Whether the capture begins with the clock running, so that its first clocks are no strays. */
  private boolean mayBeginWithinAWord(SerialClocks.Selection selection) {
    int first = selection.first();
    return selection.start() == 0
        && selection.clocks() > 2 * wordBits
        && clocks.timeOf(first)
            < clocks.timeOf(first + 2 * wordBits) - clocks.timeOf(first + wordBits);
  }

  /**
   * Whether each first bit equals A0. The host then sends 9-bit words, which is another fault,
   * although dropping that clock would mend the run too.
   */
  private boolean areNineBitWords() {
    return clocks.selections().stream()
        .allMatch(
            selection ->
                selection.clocks() % (wordBits + 1) == 0
                    && clocks.samples(selection.first(), Pins.SDA)
                        == clocks.samples(selection.first() + wordBits, Pins.A0));
  }

  /** Whether some word still has a period so long that a clock may be missing from it. */
  private boolean leavesAGap(BitSet strays) {
    for (SerialClocks.Selection selection : clocks.selections()) {
      int word = selection.first();
      while (word + wordBits <= selection.end()) {
        int stray = strays.nextSetBit(word);
        boolean hasStray = stray >= 0 && stray < word + wordBits;
        boolean lacksAClock = hasStray && word + wordBits == selection.end();
        if (lacksAClock || unevenness(word, hasStray ? stray : word + wordBits) > GAP) {
          return true;
        }
        word += wordBits + (hasStray ? 1 : 0);
      }
    }
    return false;
  }

  /** In each word with uneven clock periods, marks the clock whose removal makes them even. */
  private void findOutOfStep(SerialClocks.Selection selection, BitSet strays) {
    int word = selection.first();
    for (; word + wordBits < selection.end(); word += wordBits) {
      double asItIs = unevenness(word, word + wordBits);
      int best = word + wordBits;
      for (int stray = word; asItIs > UNEVEN && stray < word + wordBits; stray++) {
        best = unevenness(word, stray) < unevenness(word, best) ? stray : best;
      }
      if (unevenness(word, best) * UNEVEN < asItIs) {
        strays.set(best);
        word++;
      }
    }
    // A lone last clock is the start of a word that was cut off, unless its pulse is unlike the
    // others.
    if (word + 1 == selection.end()
        && (word == selection.first()
            || ratio(clocks.highTime(word), clocks.highTime(word - 2)) > UNEVEN)) {
      strays.set(word);
    }
  }

  /**
   * The longest period over the shortest, among a word's clocks from {@code first} on, without
   * {@code skipped}.
   */
  private double unevenness(int first, int skipped) {
    long shortest = Long.MAX_VALUE;
    long longest = 0;
    long previous = -1;
    for (int clock = first; clock <= first + wordBits; clock++) {
      if (clock != skipped) {
        if (previous >= 0) {
          shortest = Math.min(shortest, clocks.timeOf(clock) - previous);
          longest = Math.max(longest, clocks.timeOf(clock) - previous);
        }
        previous = clocks.timeOf(clock);
      }
    }
    return ratio(longest, shortest);
  }

  private static double ratio(long a, long b) {
    return (double) Math.max(a, b) / (double) Math.max(1, Math.min(a, b));
  }

  private Hypothesis dropping(BitSet strays, Hypothesis.Basis basis) {
    int count = strays.cardinality();
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            count == 1
                ? "SCL has a stray rising edge while the chip is selected"
                : "SCL has " + count + " stray rising edges while the chip is selected",
            count == 1 ? "Without it" : "Without them",
            "Set the SPI unit and its mode up before selecting the chip, and look for ringing on SCL.");
    return new Hypothesis(
        Rule.STRAY_CLOCK,
        Pins.SCL,
        basis,
        clocks.timeOf(strays.nextSetBit(0)),
        wording,
        new Hypothesis.OnPins(
            bus,
            () -> {
              ClockEdit edit = new ClockEdit(clocks);
              strays.stream().forEach(edit::drop);
              return edit;
            }));
  }
}
