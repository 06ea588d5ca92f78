package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;

/** The hypotheses that an SPI host is in mode 1 or 2, whose data is valid on the falling clock. */
final class SpiModeFaults {
  /** Between words, a gap of so many periods is a pause in which firmware may change the mode. */
  private static final int PAUSE = 3;

  private static final String UNDONE = "Sampled on the falling edge";

  private final PinRecording pins;
  private final SerialClocks clocks;
  private final Bus bus;
  private final int wordBits;

  /** The instants at which the host changes to the wrong mode, or back. */
  private final BitSet switches = new BitSet();

  private boolean inWrongMode;

  SpiModeFaults(PinRecording pins, SerialClocks clocks, Bus bus) {
    this.bus = bus;
    this.pins = pins;
    this.clocks = clocks;
    wordBits = Pins.serialWordBits(bus);
  }

  List<Hypothesis> all(PinActivity activity) {
    List<Hypothesis> all = new ArrayList<>();
    if (clocks.count() == 0) {
      return all;
    }
    String fix =
        "Use SPI mode 0 or 3, and check for an inverter on SCL"
            + activity.orLabels(List.of(activity.assignment(Pins.SCL, Pins.SCL, true)));
    int lastStart = clocks.selections().get(clocks.selections().size() - 1).start();
    int idle =
        lastStart == 0 || (pins.value(lastStart - 1) & Pins.CS) == 0 ? pins.count() - 1 : lastStart;
    all.add(
        new Hypothesis(
            Rule.SPI_MODE,
            Pins.SCL,
            Hypothesis.Basis.GUESSED,
            0,
            new Hypothesis.Wording("the host seems to use SPI mode " + modeAt(idle), UNDONE, fix),
            new Hypothesis.OnPins(bus, () -> PinEdit.invert(Pins.SCL))));
    clocks.selections().forEach(this::findSwitches);
    if (!switches.isEmpty()) {
      int first = switches.nextSetBit(0);
      Hypothesis.Wording wording =
          new Hypothesis.Wording(
              "the host changes to SPI mode " + modeAt(first - 1),
              UNDONE + " while it lasts",
              "Set SPI mode 0 or 3 before each transfer; another library may leave its own.");
      all.add(
          new Hypothesis(
              Rule.SPI_MODE,
              Pins.SCL,
              Hypothesis.Basis.OBSERVED,
              pins.time(first),
              wording,
              new Hypothesis.OnPins(bus, Switching::new)));
    }
    return all;
  }

  private int modeAt(int idleInstant) {
    return (pins.value(idleInstant) & Pins.SCL) == 0 ? 1 : 2;
  }

  private void findSwitches(SerialClocks.Selection selection) {
    int start = Math.max(1, selection.start());
    int first = selection.first();
    for (int word = first + wordBits; word < selection.end(); word += wordBits) {
      long period = clocks.timeOf(word - 1) - clocks.timeOf(word - 2);
      if (clocks.timeOf(word) - clocks.timeOf(word - 1) > PAUSE * period) {
        judgeBurst(start, first, word);
        start = afterLongestGap(clocks.instantOf(word - 1), clocks.instantOf(word));
        first = word;
      }
    }
    judgeBurst(start, first, selection.end());
  }

  /**
   * In modes 1 and 2 SDA moves while SCL is high. If SDA does not move in a burst, the mode is
   * taken as unchanged.
   */
  private void judgeBurst(int start, int first, int end) {
    int votes = 0;
    for (int i = clocks.instantOf(first) + 1; i < clocks.instantOf(end - 1); i++) {
      if (((pins.value(i) ^ pins.value(i - 1)) & Pins.SDA) != 0) {
        votes += (pins.value(i) & Pins.SCL) == 0 ? -1 : 1;
      }
    }
    if (votes != 0 && (votes > 0) != inWrongMode) {
      inWrongMode = !inWrongMode;
      switches.set(start);
    }
  }

  private int afterLongestGap(int from, int to) {
    int best = to;
    for (int i = from + 1; i < to; i++) {
      best = gapBefore(i) > gapBefore(best) ? i : best;
    }
    return best;
  }

  private long gapBefore(int index) {
    return pins.time(index) - pins.time(index - 1);
  }

  /**
   * Inverts SCL while the wrong mode holds. The chip is deselected around each switch, so that the
   * extra edge is not taken as a clock.
   */
  private final class Switching implements PinEdit {
    private int inverted;

    @Override
    public void apply(PinRecording recording, int index, Sink sink) {
      if (switches.get(index)) {
        int before = recording.value(index - 1);
        long quarter = gapBefore(index) / 4;
        sink.accept(
            recording.time(index) - 3 * quarter,
            (before ^ inverted) | Pins.CS,
            recording.unknown(index - 1));
        inverted ^= Pins.SCL;
        sink.accept(
            recording.time(index) - 2 * quarter,
            (before ^ inverted) | Pins.CS,
            recording.unknown(index - 1));
        sink.accept(
            recording.time(index) - quarter, before ^ inverted, recording.unknown(index - 1));
      }
      sink.accept(
          recording.time(index), recording.value(index) ^ inverted, recording.unknown(index));
    }
  }
}
