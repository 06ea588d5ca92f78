package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.io.Units;
import lcdsim.session.Setup;

/**
 * The ways in which {@link CleanEdges} are spoilt, and then written as a {@code pins} statement.
 */
enum PinTrouble {
  NONE("unusual timing"),
  FOR_ANOTHER_CHIP("traffic for another chip"),
  CUT_SHORT("a transfer cut short"),
  INTERRUPTED("a deselect, START or STOP within a transfer"),
  RESET("a reset within a transfer"),
  NOISE("stray and simultaneous edges");

  private static final int SELECTS = Pins.CS | Pins.CS_SLAVE;

  private final String words;

  PinTrouble(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /** On I2C, traffic for another chip must have been made with another address. */
  List<Integer> spoil(List<Integer> clean, Bus bus, Random random) {
    int from = random.nextInt(clean.size());
    int to =
        Math.min(clean.size(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : clean.size()));
    return switch (this) {
      case NONE -> clean;
      case FOR_ANOTHER_CHIP -> change(clean, 0, clean.size(), levels -> levels | SELECTS);
      case CUT_SHORT -> clean.subList(0, from + 1);
      case INTERRUPTED ->
          bus == Bus.I2C
              ? withSdaPulse(clean, from)
              : change(clean, from, to, levels -> levels | SELECTS);
      case RESET -> change(clean, from, to, levels -> levels & ~Pins.RST);
      case NOISE ->
          change(clean, 0, clean.size(), levels -> levels ^ (sparseBits(random) & ~Pins.RST));
    };
  }

  /** What follows the keyword {@code pins}. */
  static String write(List<Integer> steps, Setup setup) {
    List<String> words = new ArrayList<>();
    int before = Pins.idle(setup.bus());
    for (int step : steps) {
      // Both chips of a pair get the same, which keeps them in step.
      int forBoth = (step & Pins.CS) == 0 ? step & ~SELECTS : step | SELECTS;
      int levels = defined(before, forBoth, setup.bus());
      // Only the pins that rest have a known level at the start.
      int changed =
          (levels ^ before)
              | (words.isEmpty() ? Pins.A0 | Pins.SDA | Pins.RW | -1 << Pins.D_SHIFT : 0);
      for (Pin pin : setup.pins()) {
        int mask = (1 << (pin == Pin.D ? setup.bus().dataLines() : 1)) - 1;
        int value = levels >>> Pins.shiftOf(pin) & mask;
        if (pin != Pin.CL && (changed >>> Pins.shiftOf(pin) & mask) != 0) {
          words.add(pin + "=" + (pin == Pin.D ? Units.hexDigits(value) : Integer.toString(value)));
        }
      }
      // A reset must outlast the filter that one chip has.
      words.add((before & ~levels & Pins.RST) != 0 ? "20us" : "500ns");
      before = levels;
    }
    return String.join(" ", words);
  }

  /** The contract leaves open both strobes at once, and a direction or a write's A0 that moves. */
  private static int defined(int before, int wanted, Bus bus) {
    if (bus.dataLines() == 0) {
      return wanted;
    }
    boolean is8080 = bus == Bus.I8080 || bus == Bus.I8080_16;
    int levels = is8080 && (wanted & (Pins.WR | Pins.RD)) == 0 ? wanted | Pins.RD : wanted;
    boolean strobes =
        is8080 ? (~before & ~levels & (Pins.WR | Pins.RD)) != 0 : (before & levels & Pins.E) != 0;
    boolean reads = is8080 ? (levels & Pins.RD) == 0 : (before & Pins.RW) != 0;
    int held = !strobes ? 0 : reads ? Pins.RW : Pins.RW | Pins.A0;
    return (levels & ~held) | (before & held);
  }

  private static List<Integer> withSdaPulse(List<Integer> clean, int at) {
    List<Integer> steps = new ArrayList<>(clean);
    steps.addAll(at + 1, List.of(clean.get(at) | Pins.SCL, (clean.get(at) | Pins.SCL) ^ Pins.SDA));
    return steps;
  }

  private static List<Integer> change(
      List<Integer> clean, int from, int to, IntUnaryOperator change) {
    List<Integer> steps = new ArrayList<>(clean);
    steps.subList(from, to).replaceAll(change::applyAsInt);
    return steps;
  }

  /** Each is set with a chance of one in sixteen. */
  private static int sparseBits(Random random) {
    return random.ints(4).reduce(-1, (some, others) -> some & others);
  }
}
