package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;

/** The hypotheses about wires: two swapped, one inverted, or the data lines in another order. */
final class WiringFaults {
  private final PinActivity activity;
  private final Bus bus;
  private final int data;

  WiringFaults(PinActivity activity, Bus bus) {
    this.activity = activity;
    this.bus = bus;
    data = Pins.dataOf(bus);
  }

  /** Those that involve a control pin, or all the data lines. */
  List<Hypothesis> ofControl() {
    List<Hypothesis> all = singles(false);
    if (data != 0) {
      all.add(
          reorder("the data lines look reversed", "Reversed", line -> line < 8 ? 7 - line : line));
    }
    if (bus.dataLines() == 16) {
      all.add(reorder("the 16 data lines look reversed", "Reversed", line -> 15 - line));
      all.add(
          reorder(
              "the two bytes of the data lines look swapped", "Swapped back", line -> line ^ 8));
    }
    return all;
  }

  /** Those that involve only one or two data lines. */
  List<Hypothesis> ofDataLines() {
    return singles(true);
  }

  private List<Hypothesis> singles(boolean withinData) {

    List<Hypothesis> all = new ArrayList<>();
    for (int pin : PinActivity.each(activity.wired())) {
      Hypothesis.Proof proof =
          (pin & data) == 0 ? Hypothesis.Proof.SENSE : Hypothesis.Proof.PERFECTION;
      // A pin that never moves is stuck rather than inverted, and an inverted SPI clock is another
      // mode.
      boolean isSpiClock = pin == Pins.SCL && bus != Bus.I2C;
      if (((pin & data) != 0) == withinData && !activity.isStill(pin) && !isSpiClock) {
        all.add(invert(pin, proof));
      }
      for (int other : PinActivity.each(activity.wired() & (pin - 1))) {
        if (((other & data) != 0) == withinData) {
          all.add(swap(other, pin, proof));
        }
      }
    }
    return all;
  }

  private Hypothesis swap(int first, int second, Hypothesis.Proof proof) {
    List<String> map =
        List.of(
            activity.assignment(first, second, false), activity.assignment(second, first, false));
    Hypothesis.Words words =
        new Hypothesis.Words(
            Pins.nameOf(first) + " and " + Pins.nameOf(second) + " look swapped",
            "Swapped back",
            "Check those wires" + activity.orLabels(map));
    return new Hypothesis(
        Rule.SWAPPED_PINS,
        first | second,
        proof,
        0,
        words,
        () ->
            PinEdit.rewire(
                word ->
                    PinEdit.copy(word, first, PinEdit.copy(word, second, word, first), second)));
  }

  private Hypothesis invert(int pin, Hypothesis.Proof proof) {
    Hypothesis.Words words =
        new Hypothesis.Words(
            Pins.nameOf(pin) + " looks inverted",
            "Inverted back",
            "Check its polarity in the firmware and on the board"
                + activity.orLabels(List.of(activity.assignment(pin, pin, true))));
    return new Hypothesis(Rule.INVERTED_PIN, pin, proof, 0, words, () -> PinEdit.invert(pin));
  }

  private Hypothesis reorder(String message, String undone, IntUnaryOperator sourceOf) {
    List<String> map = new ArrayList<>();
    int moved = 0;
    for (int line = 0; line < bus.dataLines(); line++) {
      if (sourceOf.applyAsInt(line) != line) {
        moved |= dataLine(line);
        map.add(activity.assignment(dataLine(line), dataLine(sourceOf.applyAsInt(line)), false));
      }
    }
    IntUnaryOperator wiring =
        word -> {
          int reordered = word;
          for (int line = 0; line < bus.dataLines(); line++) {
            reordered =
                PinEdit.copy(word, dataLine(sourceOf.applyAsInt(line)), reordered, dataLine(line));
          }
          return reordered;
        };
    return new Hypothesis(
        Rule.BIT_ORDER,
        moved,
        Hypothesis.Proof.SENSE,
        0,
        new Hypothesis.Words(
            message, undone, "Check the order of the wires" + activity.orLabels(map)),
        () -> PinEdit.rewire(wiring));
  }

  private static int dataLine(int line) {
    return 1 << (Pins.D_SHIFT + line);
  }
}
