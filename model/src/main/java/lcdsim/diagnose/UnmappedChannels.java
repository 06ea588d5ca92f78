package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lcdsim.Bus;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.io.Text;
import lcdsim.session.Report;
import lcdsim.session.Setup;

/**
 * Looks for a captured channel that should have been mapped. Each channel without a role is tried
 * as each pin that was taken as tied, and as A0 if the bus has none.
 */
final class UnmappedChannels {
  /** A select makes at least two selections. */
  private static final int CHANGES_OF_A_SELECT = 4;

  /** A trial mapping from pins to spare channels, and its replay. */
  private record Fit(Bus bus, Map<Integer, Integer> channelOf, ReplayRun replay) {}

  private final PinActivity activity;
  private final PinReplayer replayer;
  private final ReplayRun original;
  private final Setup setup;
  private final int tied;

  UnmappedChannels(PinActivity activity, PinReplayer replayer, ReplayRun original) {
    this.activity = activity;
    this.replayer = replayer;
    this.original = original;
    setup = original.session().setup();
    tied = activity.labels().tied();
  }

  /** Whether a capture with these labels can have such a channel at all. */
  static boolean arePossible(ChannelLabels labels, Bus bus) {
    return (labels.spare() & ~labels.otherSelects()) != 0 && (labels.tied() != 0 || lacksA0(bus));
  }

  private static boolean lacksA0(Bus bus) {
    return bus == Bus.SPI3 || bus == Bus.I2C;
  }

  /** A channel that fits is the cause if the run was garbled without it, and else a remark. */
  Explanation explain(Report report) {
    Fit asItIs = new Fit(setup.bus(), Map.of(), original);
    Fit best = asItIs;
    if (lacksA0(setup.bus()) && (original.faults() > 0 || !original.showedPicture())) {
      best = withA0(asItIs);
    }
    for (int pin : new int[] {Pins.CS, Pins.RW, Pins.RD, Pins.RST}) {
      best = (tied & pin) == 0 || best.channelOf().containsKey(pin) ? best : with(best, pin);
    }
    return best.channelOf().isEmpty() ? Explanation.NONE : toExplanation(best, report);
  }

  /** For a garbled run that nothing explains: a list of the channels that move. */
  Optional<FoldedFinding> remarkOnMovingChannels() {
    boolean busInDoubt = activity.labels().busIsInferred() && setup.bus() == Bus.SPI3;
    if (activity.movingSpares() == 0
        || original.faults() < 2
        || ((tied & Pins.CS) == 0 && !busInDoubt)) {
      return Optional.empty();
    }
    int pin = busInDoubt ? Pins.A0 : Pins.CS;
    List<String> names =
        Arrays.stream(PinActivity.each(activity.movingSpares()))
            .mapToObj(spare -> Text.quoted(activity.labels().of(spare)))
            .toList();
    return Optional.of(
        Cause.finding(
            Rule.UNMAPPED_CHANNEL,
            setup.origin(),
            pin,
            "no channel is "
                + Pins.nameOf(pin)
                + ", while these move and have no role: "
                + String.join(", ", names),
            "If one is " + Pins.nameOf(pin) + ", give --map " + Pins.nameOf(pin) + "=CHANNEL."));
  }

  /** A0 makes the bus 4-line SPI. Other devices' words may hide that until select is found too. */
  private Fit withA0(Fit asItIs) {
    Fit best = asItIs;
    boolean lacksSelect = setup.bus() == Bus.I2C || (tied & Pins.CS) != 0;
    for (int a0 : PinActivity.each(activity.movingSpares())) {
      List<Map<Integer, Integer>> maps = new ArrayList<>(List.of(Map.of(Pins.A0, a0)));
      for (int select : PinActivity.each(lacksSelect ? activity.movingSpares() & ~a0 : 0)) {
        maps.add(Map.of(Pins.A0, a0, Pins.CS, select));
      }
      for (Map<Integer, Integer> map : maps) {
        Fit fit = play(Bus.SPI4, map).orElse(null);
        if (fit != null
            && fit.replay().instructions() >= 2
            && fit.replay().isFarBetterThan(original)
            && fit.replay().getsOtherWordsThan(original)
            && !fit.replay().losesDataOf(original)
            && (best.channelOf().isEmpty() || fit.replay().compareSoundness(best.replay()) <= 0)) {
          best = fit;
        }
      }
    }
    return best;
  }

  private Fit with(Fit before, int pin) {
    Fit best = before;
    for (int spare : PinActivity.each(activity.movingSpares())) {
      Map<Integer, Integer> map = new HashMap<>(before.channelOf());
      map.put(pin, spare);
      Fit fit =
          before.channelOf().containsValue(spare) ? null : play(before.bus(), map).orElse(null);
      if (fit != null
          && actsAs(pin, spare, fit.replay(), before.replay())
          && (!best.channelOf().containsKey(pin)
              || fit.replay().compareSoundness(best.replay()) < 0)) {
        best = fit;
      }
    }
    return best;
  }

  /** Whether the spare channel behaves like that pin, and mapping it makes the run no worse. */
  private boolean actsAs(int pin, int spare, ReplayRun with, ReplayRun without) {
    boolean mends = with.faults() < without.faults() && with.instructions() >= 2;
    boolean harmless =
        with.faults() <= without.faults()
            && with.traffic().writes() > 0
            && (pin == Pins.RW || with.traffic().writes() == without.traffic().writes());
    return (mends || harmless)
        && (with.showedPicture() || !without.showedPicture())
        && switch (pin) {
          case Pins.CS ->
              activity.changes(spare) >= CHANGES_OF_A_SELECT || (mends && with.isSound());
          case Pins.RST ->
              without.report().has(Rule.NO_RESET)
                  && !with.report().has(Rule.NO_RESET)
                  && with.traffic().writes() == without.traffic().writes();
          default -> with.traffic().reads() > 0;
        };
  }

  private Optional<Fit> play(Bus bus, Map<Integer, Integer> channelOf) {
    int[] pins = channelOf.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] channels = Arrays.stream(pins).map(channelOf::get).toArray();
    PinEdit edit =
        PinEdit.rewire(
            word -> {
              int mapped = word;
              for (int i = 0; i < pins.length; i++) {
                mapped = PinEdit.copy(word, channels[i], mapped, pins[i]);
              }
              return mapped;
            });
    return replayer
        .play(edit, bus, Math.min(2 * Garble.MAX_TOLERATED_FAULTS, original.faults()))
        .map(replay -> new Fit(bus, channelOf, replay));
  }

  private Explanation toExplanation(Fit fit, Report report) {
    List<String> map = new ArrayList<>();
    List<String> claims = new ArrayList<>();
    int pins = 0;
    for (Map.Entry<Integer, Integer> entry : new TreeMap<>(fit.channelOf()).entrySet()) {
      pins |= entry.getKey();
      map.add(activity.assignment(entry.getKey(), entry.getValue(), false));
      claims.add(
          Text.quoted(activity.labels().of(entry.getValue()))
              + " moves like "
              + Pins.nameOf(entry.getKey()));
    }
    ReplayRun replay = fit.replay();
    String option = PinActivity.mapOption(map);
    String evidence = replay.isSound() ? "With that, the input is " + replay.describe() + ". " : "";
    boolean wrongWordSize =
        fit.bus() != setup.bus() && setup.bus() == Bus.SPI3 && !activity.labels().busIsInferred();
    FoldedFinding finding =
        wrongWordSize
            ? Cause.finding(
                Rule.PARTIAL_BYTE,
                Symptoms.firstTime(report, activity.trafficAt()),
                Pins.SCL,
                "the words have 8 bits and "
                    + String.join(" and ", claims)
                    + ", but 3-line SPI takes 9",
                evidence
                    + "Send 9-bit words. If the chip is strapped for 4-line SPI, give --bus spi4 "
                    + option
                    + ".")
            : Cause.finding(
                Rule.UNMAPPED_CHANNEL,
                setup.origin(),
                pins,
                String.join(" and ", claims)
                    + ", which "
                    + (fit.bus() == setup.bus()
                        ? "was taken as tied"
                        : setup.bus().id() + " lacks"),
                evidence
                    + "Give "
                    + (fit.bus() == setup.bus() ? "" : "--bus spi4 ")
                    + option
                    + ".");
    if (replay.errorsAndWarnings() < original.errorsAndWarnings() || wrongWordSize) {
      return Explanation.proved(finding, replay);
    }
    return Explanation.NONE.withRemarks(List.of(finding));
  }
}
