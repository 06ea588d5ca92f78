package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdsim.Bus;
import lcdsim.Severity;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.chip.Traffic;
import lcdsim.io.Text;
import lcdsim.kernel.Time;
import lcdsim.session.Report;

/**
 * Finds a pin that the run needs, and that never moves while the others do. A pin that only enables
 * the chip is proved stuck by a replay with it at the other level. One that carries clocks or bits
 * cannot be replayed, so there the other pins must show that it was meant to move.
 */
final class StuckPins {
  /** The pins that a write needs high. It needs {@link #NEEDED_LOW} low. */
  private static final int NEEDED_HIGH = Pins.RST | Pins.RD;

  private static final int NEEDED_LOW = Pins.CS | Pins.RW;

  /** It takes two bytes' worth of clock edges to count as traffic. */
  private static final int CHANGES_OF_TRAFFIC = 32;

  /** A select or a data line that changes this often is in use. */
  private static final int CHANGES_IN_USE = 6;

  /** No driver sends this many commands that are all 00h or all FFh. */
  private static final int MIN_COMMANDS = 4;

  private static final int MIN_WRITES_PER_READ = 4;

  /** A host may set eight lines one by one, and release them afterwards. */
  private static final int MAX_DATA_CHANGES_PER_WORD = 9;

  private static final long USUAL_STROBE = Time.ns(250);

  private final PinActivity activity;
  private final PinReplayer replayer;
  private final ReplayRun original;
  private final Bus bus;

  StuckPins(PinActivity activity, PinReplayer replayer, ReplayRun original) {
    this.activity = activity;
    this.replayer = replayer;
    this.original = original;
    bus = original.session().setup().bus();
  }

  /** A hypothesis for each of RST, CS, RD and RW that stays at the level that blocks writes. */
  List<Hypothesis> hypotheses() {
    List<Hypothesis> all = new ArrayList<>();
    for (int pin : PinActivity.each(activity.wired() & (NEEDED_HIGH | NEEDED_LOW))) {
      boolean needsHigh = (pin & NEEDED_HIGH) != 0;
      boolean restsHigh = activity.endsHigh(pin) || !activity.isDriven(pin);
      if (activity.isStill(pin) && restsHigh != needsHigh) {
        Hypothesis.Wording wording =
            new Hypothesis.Wording(
                message(pin), needsHigh ? "With it high" : "With it low", remedy(pin));
        all.add(
            Hypothesis.ofWiring(
                Rule.STUCK_PIN,
                pin,
                Hypothesis.Basis.GUESSED,
                wording,
                bus,
                enabling(pin, needsHigh)));
      }
    }
    return all;
  }

  /** Looks for a stuck clock, A0 or data line. */
  Optional<Explanation> observe(Report report, OneKindOfWord oneKind) {
    if (!otherPinsLookRight()) {
      return Optional.empty();
    }
    for (int pin : PinActivity.each(activity.wired() & ~(NEEDED_HIGH | NEEDED_LOW))) {
      if (activity.isStill(pin) && wasMeantToMove(pin, report, oneKind)) {
        FoldedFinding cause =
            Cause.finding(
                Rule.STUCK_PIN,
                Symptoms.firstTime(report, activity.trafficAt()),
                pin,
                message(pin),
                remedy(pin));
        return Optional.of(
            Explanation.observed(allowForSampling(cause, pin), Symptoms::dependsOnWords));
      }
    }
    return Optional.empty();
  }

  /** Holds the pin at that level. CS stays high while another device is selected. */
  private PinEdit enabling(int pin, boolean high) {
    int otherSelects = pin == Pins.CS ? activity.movingSelects() : 0;
    return (pins, i, sink) -> {
      boolean otherIsSelected = (~(pins.value(i) | pins.unknown(i)) & otherSelects) != 0;
      int value = high || otherIsSelected ? pins.value(i) | pin : pins.value(i) & ~pin;
      sink.accept(pins.time(i), value, pins.unknown(i) & ~pin);
    };
  }

  /**
   * False if a pin that should be idle is busy. It may carry the missing signal, and then the fault
   * is crossed wires and not a stuck pin.
   */
  private boolean otherPinsLookRight() {
    Traffic traffic = original.traffic();
    boolean readPinIsBusy =
        traffic.transfers() == 0
            ? maxChanges(activity.wired() & (Pins.RD | Pins.RW)) >= CHANGES_IN_USE
            : MIN_WRITES_PER_READ * traffic.reads() > traffic.writes();
    return !readPinIsBusy
        && activity.changes(Pins.RST) < CHANGES_IN_USE
        && !original.report().has(Rule.IN_RESET)
        && !original.report().has(Rule.BUS_CONTENTION);
  }

  private boolean wasMeantToMove(int pin, Report report, OneKindOfWord oneKind) {
    return switch (pin) {
      case Pins.SCL, Pins.WR, Pins.E -> isClockMissed();
      case Pins.SDA -> isSerialDataMissed(report);
      case Pins.A0 -> oneKind.isUnintended(report);
      default -> isDataLineMissed(pin);
    };
  }

  /** With a strobe held active, select takes its place; that is a fault only if words are lost. */
  private boolean isClockMissed() {
    long transfers = original.traffic().transfers();
    if (transfers > 0) {
      boolean losesWords = maxChanges(Pins.dataOf(bus)) > transfers + activity.changes(Pins.CS) / 2;
      // The last word of each burst gets through, and those few may look sound.
      return (losesWords && !original.isSound())
          || activity.dataChangesWhileSelected() > MAX_DATA_CHANGES_PER_WORD * transfers;
    }
    boolean isNeverSelected = activity.isStill(Pins.CS) && activity.endsHigh(Pins.CS);
    return !isNeverSelected && maxChanges(activity.wired() & ~Pins.RST) >= CHANGES_IN_USE;
  }

  /**
   * A late capture may hold nothing but a cleared screen's bytes, and SDA rightly rests for those.
   */
  private boolean isSerialDataMissed(Report report) {
    if (activity.changes(Pins.SCL) < CHANGES_OF_TRAFFIC || original.showedPicture()) {
      return false;
    }
    boolean beginsLate = report.evidence().setUp().leavesRegistersUnknown();
    return switch (bus) {
      case I2C -> activity.endsHigh(Pins.SDA) || !beginsLate;
      case SPI3 ->
          original.traffic().writes() >= MIN_COMMANDS
              && !(beginsLate && activity.endsHigh(Pins.SDA));
      default ->
          original.traffic().commands() >= MIN_COMMANDS
              || (!beginsLate && original.traffic().data() >= MIN_COMMANDS);
    };
  }

  /** Commands use the low eight lines, and an init moves every one of them. */
  private boolean isDataLineMissed(int pin) {
    int lowByte = 0xFF << Pins.D_SHIFT;
    boolean othersMove = true;
    for (int other : PinActivity.each(lowByte & ~pin)) {
      othersMove &= activity.changes(other) >= CHANGES_IN_USE;
    }
    return (pin & lowByte) != 0
        && othersMove
        && original.faults() >= 2
        && !original.isSound()
        && !original.report().evidence().setUp().leavesRegistersUnknown();
  }

  /** A strobe may be far shorter than the cycle around it. */
  private FoldedFinding allowForSampling(FoldedFinding cause, int pin) {
    boolean mayHide =
        (pin == Pins.WR || pin == Pins.E)
            && original.session().setup().sampling().periodPs() > USUAL_STROBE;
    return mayHide
        ? cause
            .withSeverity(Severity.UNRESOLVED)
            .withWords(
                cause.message() + ", unless its pulses all fall between samples", cause.hint())
        : cause;
  }

  private int maxChanges(int pins) {
    return Arrays.stream(PinActivity.each(pins)).map(activity::changes).max().orElse(0);
  }

  private String message(int pin) {
    String level =
        !activity.isDriven(pin)
            ? "is never driven"
            : activity.endsHigh(pin) ? "stays high" : "stays low";
    return Pins.nameOf(pin) + " " + level + " while the other pins move";
  }

  private String remedy(int pin) {
    for (int spare : PinActivity.each(activity.movingSpares())) {
      PinEdit edit = PinEdit.rewire(word -> PinEdit.copy(word, spare, word, pin));
      if (replayer
          .play(edit, bus, Garble.MAX_TOLERATED_FAULTS)
          .filter(ReplayRun::isSound)
          .isPresent()) {
        return "Its signal is on "
            + Text.quoted(activity.labels().of(spare))
            + ". Move that wire"
            + activity.orLabels(List.of(activity.assignment(pin, spare, false)));
      }
    }
    return "Check the wire and the probe, that the firmware uses this pin, and that it has made it an output.";
  }
}
