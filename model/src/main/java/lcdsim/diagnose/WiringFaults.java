package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.bus.StrobeLimits;
import lcdsim.check.Rule;

/** The hypotheses about wires: two swapped, one inverted, or the data lines in another order. */
final class WiringFaults {
  /** In a short run, one wire can lead another by so many changes without being the busier. */
  private static final int CHANGES_BY_CHANCE = 6;

  private final PinActivity activity;
  private final Bus bus;
  private final int data;

  WiringFaults(PinActivity activity, Bus bus) {
    this.activity = activity;
    this.bus = bus;
    data = Pins.dataOf(bus);
  }

  /** The hypotheses that involve a control pin, or all the data lines. */
  List<Hypothesis> ofControl() {
    List<Hypothesis> all = swapsAndInversions(false);
    if (data != 0) {
      all.add(otherParallelBus());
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

  /** The hypotheses that involve only one or two data lines. */
  List<Hypothesis> ofDataLines() {
    return swapsAndInversions(true);
  }

  private List<Hypothesis> swapsAndInversions(boolean withinData) {

    List<Hypothesis> all = new ArrayList<>();
    for (int pin : PinActivity.each(activity.wired())) {
      Hypothesis.Basis basis =
          (pin & data) == 0 ? Hypothesis.Basis.GUESSED : Hypothesis.Basis.ONE_OF_MANY;
      if (((pin & data) != 0) == withinData && mayInvert(pin)) {
        all.add(invert(pin, idlesActive(pin) ? Hypothesis.Basis.OBSERVED : basis));
      }
      for (int other : PinActivity.each(activity.wired() & (pin - 1))) {
        if (((other & data) != 0) == withinData && maySwap(pin, other)) {
          all.add(swap(other, pin, basis));
        }
      }
    }
    return all;
  }

  /**
   * A pin that never moves is stuck rather than inverted, an inverted SPI clock is another mode,
   * and an I2C line that rests high is as it should be.
   */
  private boolean mayInvert(int pin) {
    boolean isI2cLine = bus == Bus.I2C && pin != Pins.RST;
    return !activity.isStill(pin)
        && (isI2cLine ? !activity.isHighInLongestPause(pin) : pin != Pins.SCL);
  }

  /**
   * Two pins that both never move are stuck rather than swapped. And a wire that never moves cannot
   * be the real clock or data line.
   */
  private boolean maySwap(int one, int other) {
    int mustMove = Pins.SCL | Pins.SDA | Pins.WR | Pins.E | (0xFF << Pins.D_SHIFT);
    return !(activity.carriesNoTraffic(one) && activity.carriesNoTraffic(other))
        && !(activity.isStill(one) && (other & mustMove) != 0)
        && !(activity.isStill(other) && (one & mustMove) != 0)
        && !isRightlyBusier(one, other)
        && !isRightlyBusier(other, one);
  }

  /**
   * Whether the two wires already move as their labels say: a strobe far more than select, A0 or
   * R/W, or any pin far more than reset. Swapping them is then no fix, even if it happens to undo
   * two other faults.
   */
  private boolean isRightlyBusier(int busy, int calm) {
    boolean shouldBe =
        calm == Pins.RST
            || ((busy & (Pins.WR | Pins.E)) != 0 && (calm & (Pins.CS | Pins.A0 | Pins.RW)) != 0);
    return shouldBe && activity.changes(busy) > 2 * activity.changes(calm) + CHANGES_BY_CHANCE;
  }

  /** Whether it is a strobe that the host leaves at its active level. */
  private boolean idlesActive(int pin) {
    return pin == (activity.isHighInLongestPause(pin) ? Pins.E : Pins.WR);
  }

  private Hypothesis swap(int first, int second, Hypothesis.Basis basis) {
    List<String> map =
        List.of(
            activity.assignment(first, second, false), activity.assignment(second, first, false));
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            Pins.nameOf(first) + " and " + Pins.nameOf(second) + " look swapped",
            "Swapped back",
            "Check those wires" + activity.orLabels(map));
    return Hypothesis.ofWiring(
        Rule.SWAPPED_PINS,
        first | second,
        basis,
        wording,
        bus,
        PinEdit.rewire(
            word -> PinEdit.copy(word, first, PinEdit.copy(word, second, word, first), second)));
  }

  private Hypothesis invert(int pin, Hypothesis.Basis basis) {
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            Pins.nameOf(pin) + " looks inverted",
            "Inverted back",
            "Check its polarity in the firmware and on the board"
                + activity.orLabels(List.of(activity.assignment(pin, pin, true))));
    return Hypothesis.ofWiring(Rule.INVERTED_PIN, pin, basis, wording, bus, PinEdit.invert(pin));
  }

  /** The chips have one pin for /WR and R/W, and one for /RD and E. A strap says which they are. */
  private Hypothesis otherParallelBus() {
    boolean is8080 = StrobeLimits.is8080(bus);
    boolean wide = bus.dataLines() == 16;
    Bus other = is8080 ? (wide ? Bus.M6800_16 : Bus.M6800) : (wide ? Bus.I8080_16 : Bus.I8080);
    int[] from = is8080 ? new int[] {Pins.WR, Pins.RD} : new int[] {Pins.RW, Pins.E};
    int[] to = is8080 ? new int[] {Pins.RW, Pins.E} : new int[] {Pins.WR, Pins.RD};
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            "the host speaks " + other.title(),
            "Read that way",
            "Check the chip's interface straps; if they say so, give --bus " + other.id() + ".");
    return Hypothesis.ofWiring(
        Rule.GARBLED,
        0,
        Hypothesis.Basis.GUESSED,
        wording,
        other,
        PinEdit.rewire(
            word -> PinEdit.copy(word, from[0], PinEdit.copy(word, from[1], word, to[1]), to[0])));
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
    return Hypothesis.ofWiring(
        Rule.BIT_ORDER,
        moved,
        Hypothesis.Basis.GUESSED,
        new Hypothesis.Wording(
            message, undone, "Check the order of the wires" + activity.orLabels(map)),
        bus,
        PinEdit.rewire(wiring));
  }

  private static int dataLine(int line) {
    return 1 << (Pins.D_SHIFT + line);
  }
}
