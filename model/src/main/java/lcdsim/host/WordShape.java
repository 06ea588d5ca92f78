package lcdsim.host;

import java.util.Arrays;

/**
 * The levels on the wires during one data word of a steady burst, for any value. Times count from
 * the end of the word before.
 */
final class WordShape {
  /** At one instant, {@code pins} take {@code levels}, and {@code dataPins} bits of the value. */
  private record Step(long time, int pins, int levels, int dataPins, int rotation) {}

  private final long period;
  private Step[] steps = {};

  WordShape(long period) {
    this.period = period;
  }

  void set(long time, int pins, boolean high) {
    add(new Step(time, pins, high ? pins : 0, 0, 0));
  }

  /** The pins take the value's bits from bit {@code lowest} up. */
  void drive(long time, int pins, int lowest) {
    add(new Step(time, pins, 0, pins, Integer.numberOfTrailingZeros(pins) - lowest));
  }

  int instants() {
    return steps.length;
  }

  /** How many of the instants come no later than that. */
  int instantsBy(long time) {
    int count = 0;
    while (count < steps.length && steps[count].time() <= time) {
      count++;
    }
    return count;
  }

  /** Whether no edge strays into another word's time, as with an absurdly fast clock. */
  boolean isWithinItsPeriod() {
    return instantsBy(0) == 0 && instantsBy(period) == steps.length;
  }

  /** Lists the instants of those words, which follow one that ended then, on those levels. */
  void fill(
      long start, int startLevels, int[] words, int from, int to, long[] times, int[] levels) {
    Step[] all = steps;
    int level = startLevels;
    int at = 0;
    for (int i = from; i < to; i++) {
      long wordStart = start + (i - from) * period;
      int word = words[i];
      for (Step step : all) {
        int data = Integer.rotateLeft(word, step.rotation()) & step.dataPins();
        level = (level & ~step.pins()) | (step.levels() | data);
        times[at] = wordStart + step.time();
        levels[at++] = level;
      }
    }
  }

  private void add(Step step) {
    int at = instantsBy(step.time());
    if (at > 0 && steps[at - 1].time() == step.time()) {
      Step other = steps[at - 1];
      steps[at - 1] =
          new Step(
              step.time(),
              step.pins() | other.pins(),
              step.levels() | other.levels(),
              step.dataPins() | other.dataPins(),
              step.rotation() | other.rotation());
    } else {
      steps = Arrays.copyOf(steps, steps.length + 1);
      System.arraycopy(steps, at, steps, at + 1, steps.length - 1 - at);
      steps[at] = step;
    }
  }
}
