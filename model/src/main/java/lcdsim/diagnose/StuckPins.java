package lcdsim.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdsim.Bus;
import lcdsim.Severity;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.Controller;
import lcdsim.chip.instruction.Instruction;
import lcdsim.io.Text;
import lcdsim.kernel.Time;
import lcdsim.session.Report;

/** Finds a pin that a garbled or blank run needs, and that never moves while the others do. */
final class StuckPins {
  /** Fewer changes than two bytes have are no traffic. */
  private static final int CHANGES_OF_TRAFFIC = 32;

  /** A select or a data line that changes this often is in use. */
  private static final int CHANGES_IN_USE = 6;

  /** No init sequence has this many bytes without data. */
  private static final int BYTES_BEYOND_AN_INIT = 64;

  private static final long USUAL_STROBE = Time.ns(250);
  private static final int LEAST_LEGAL_BYTES = 8;
  private static final int LEAST_INSTRUCTIONS_WITH_PARAMETERS = 3;

  private final PinActivity activity;
  private final PinReplayer replayer;
  private final ReplayRun original;
  private final TransferLog log;
  private final Bus bus;

  StuckPins(PinActivity activity, PinReplayer replayer, ReplayRun original, TransferLog log) {
    this.activity = activity;
    this.replayer = replayer;
    this.original = original;
    this.log = log;
    bus = original.session().setup().bus();
  }

  Optional<Diagnosis> explain(Report report) {
    for (int pin : PinActivity.each(activity.wired())) {
      if (activity.isStill(pin) && isMissed(pin)) {
        String level =
            !activity.isDriven(pin)
                ? "is never driven"
                : activity.endsHigh(pin) ? "stays high" : "stays low";
        FoldedFinding finding =
            Cause.finding(
                Rule.STUCK_PIN,
                Symptoms.firstTime(report, activity.trafficAt()),
                pin,
                Pins.nameOf(pin) + " " + level + " while the other pins move",
                hint(pin));
        if (mayHideBetweenSamples(pin)) {
          finding =
              finding
                  .withSeverity(Severity.UNRESOLVED)
                  .withWords(
                      finding.message() + ", unless its pulses all fall between samples",
                      finding.hint());
        }
        return Optional.of(
            Diagnosis.of(report, new Cause(finding, Optional.empty()), Symptoms::dependsOnWords));
      }
    }
    return Optional.empty();
  }

  /** A strobe may be far shorter than the cycle around it. */
  private boolean mayHideBetweenSamples(int pin) {
    return (pin == Pins.WR || pin == Pins.E)
        && original.session().setup().sampling().periodPs() > USUAL_STROBE;
  }

  private boolean isMissed(int pin) {
    boolean silent = original.writes() == 0;
    boolean clocked = mostChanges(Pins.clocksOf(bus)) >= CHANGES_OF_TRAFFIC;
    boolean inactive = activity.endsHigh(pin) || !activity.isDriven(pin);
    return switch (pin) {
      case Pins.RST -> clocked && !inactive;
      case Pins.CS -> clocked && inactive;
      case Pins.SCL, Pins.WR, Pins.E -> isClockMissed();
      case Pins.SDA ->
          clocked
              && !original.showedPicture()
              && (bus == Bus.I2C || !silent || original.faults() > 0);
      case Pins.RD -> clocked && !inactive && silent;
      case Pins.RW -> clocked && activity.endsHigh(pin) && silent;
      case Pins.A0 -> clocked && !silent && isA0Missed();
      default -> isDataLineMissed(pin);
    };
  }

  /** With a strobe held active, select takes its place; that is a fault only if words are lost. */
  private boolean isClockMissed() {
    long transfers = original.writes() + original.reads();
    return transfers == 0
        ? mostChanges(activity.wired() & ~Pins.RST) >= CHANGES_IN_USE
        : mostChanges(Pins.dataOf(bus)) > transfers + activity.changes(Pins.CS) / 2
            && !original.isSound();
  }

  private boolean isA0Missed() {
    if (activity.endsHigh(Pins.A0)) {
      // Without a reset, this may be a late capture of one long burst.
      return !original.has(Rule.NO_RESET);
    }
    if (original.session().chip().controller().table().parametersAreData()) {
      return parametersFollowCommands();
    }
    return original.writes() >= BYTES_BEYOND_AN_INIT
        && original.instructions() >= LEAST_INSTRUCTIONS_WITH_PARAMETERS
        && legalBytes() >= LEAST_LEGAL_BYTES;
  }

  /**
   * Whether the bytes begin like an init once those after a command are taken as its parameters.
   */
  private boolean parametersFollowCommands() {
    ReplayRun replay = new ReplayRun(original.session().setup().copy());
    Controller controller = replay.session().chip().controller();
    int due = 0;
    int withParameters = 0;
    for (int i = 0;
        i < log.count()
            && replay.faults() <= 1
            && withParameters < LEAST_INSTRUCTIONS_WITH_PARAMETERS;
        i++) {
      Instruction next =
          due == 0 && log.isWrite(i)
              ? controller.table().find(controller.page(), log.value(i) & 0xFF)
              : null;
      log.play(i, replay.session(), due > 0);
      withParameters += due == 1 ? 1 : 0;
      due = next != null ? next.parameterPatterns().size() : Math.max(0, due - 1);
    }
    return withParameters == LEAST_INSTRUCTIONS_WITH_PARAMETERS && replay.faults() <= 1;
  }

  /** How many bytes run before the second fault. A driver for another chip would fail at once. */
  private int legalBytes() {
    ReplayRun replay = new ReplayRun(original.session().setup().copy());
    int played = 0;
    while (played < log.count() && replay.faults() <= 1) {
      log.play(played++, replay.session(), false);
    }
    return played;
  }

  /** Commands use the low eight lines, and an init moves every one of them. */
  private boolean isDataLineMissed(int pin) {
    int lowByte = 0xFF << Pins.D_SHIFT;
    boolean othersMove = true;
    for (int other : PinActivity.each(lowByte & ~pin)) {
      othersMove &= activity.changes(other) >= CHANGES_IN_USE;
    }
    return (pin & lowByte) != 0 && othersMove && original.faults() >= 2;
  }

  private int mostChanges(int pins) {
    return Arrays.stream(PinActivity.each(pins)).map(activity::changes).max().orElse(0);
  }

  private String hint(int pin) {
    for (int spare : PinActivity.each(activity.movingSpares())) {
      PinEdit edit = PinEdit.rewire(word -> PinEdit.copy(word, spare, word, pin));
      if (replayer.play(edit, bus, ReplayRun.MOST_FAULTS).filter(ReplayRun::isSound).isPresent()) {
        return "Its signal is on "
            + Text.quoted(activity.labels().of(spare))
            + ". Move that wire"
            + activity.orLabels(List.of(activity.assignment(pin, spare, false)));
      }
    }
    return "Check the wire and the probe, that the firmware uses this pin, and that it has made it an output.";
  }
}
