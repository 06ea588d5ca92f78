package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.Bus;
import lcdsim.bus.PinRecording;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;

/** Tries every hypothesis about the pins, and names the one that alone makes the run sound. */
final class PinFaults {
  private record Result(Hypothesis hypothesis, ReplayRun replay) {}

  private final PinRecording pins;
  private final PinActivity activity;
  private final PinReplayer replayer;
  private final ReplayRun original;
  private final Bus bus;

  PinFaults(PinRecording pins, PinActivity activity, PinReplayer replayer, ReplayRun original) {
    this.pins = pins;
    this.activity = activity;
    this.replayer = replayer;
    this.original = original;
    bus = original.session().setup().bus();
  }

  Optional<Proven> find() {
    WiringFaults wiring = new WiringFaults(activity, bus);
    List<Hypothesis> likely = new ArrayList<>(wiring.ofControl());
    if (bus.dataLines() == 0) {
      likely.addAll(ofSerialBus());
    }
    List<Result> proved = prove(likely);
    if (original.writes() > 0 && original.faults() >= 2) {
      List<Result> ofDataLines = prove(wiring.ofDataLines());
      // Unless all were tried, another might have fitted as well.
      proved.addAll(replayer.isExhausted() ? List.of() : ofDataLines);
    }
    return soleBest(proved).map(this::word);
  }

  private List<Hypothesis> ofSerialBus() {
    SerialClocks clocks = new SerialClocks(pins, bus);
    List<Hypothesis> all = new ArrayList<>(new WordFaults(clocks, bus).all());
    if (bus != Bus.I2C) {
      int wordBits = bus == Bus.SPI4 ? 8 : 9;
      all.addAll(new SpiModeFaults(pins, clocks, wordBits).all(activity));
      all.addAll(new StrayClocks(clocks, wordBits).all());
    }
    return all;
  }

  private List<Result> prove(List<Hypothesis> hypotheses) {
    List<Result> proved = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      replayer
          .play(hypothesis.edit().get(), bus, hypothesis.mostFaults())
          .filter(replay -> hypothesis.isProvedBy(replay, original, activity))
          .ifPresent(replay -> proved.add(new Result(hypothesis, replay)));
    }
    return proved;
  }

  private Optional<Result> soleBest(List<Result> proved) {
    // A first bit that always equals A0 is no stray clock, although dropping it works too.
    if (proved.stream().anyMatch(result -> result.hypothesis().rule() == Rule.PARTIAL_BYTE)) {
      proved.removeIf(result -> result.hypothesis().rule() == Rule.STRAY_CLOCK);
    }
    Optional<Result> best = proved.stream().min(this::compare);
    return best.filter(
        winner ->
            proved.stream()
                .allMatch(
                    other ->
                        other.hypothesis().namesTheSameAs(winner.hypothesis())
                            || compare(winner, other) < 0));
  }

  /**
   * Any line that rests low would do as a select, so between equals the change whose pins all move
   * wins.
   */
  private int compare(Result a, Result b) {
    int order = a.replay().compareSoundness(b.replay());
    return order != 0
        ? order
        : Boolean.compare(
            activity.allMove(b.hypothesis().pins()), activity.allMove(a.hypothesis().pins()));
  }

  private Proven word(Result result) {
    Hypothesis hypothesis = result.hypothesis();
    ReplayRun replay = result.replay();
    Hypothesis.Words words = hypothesis.words();
    long firstPs =
        hypothesis.since() > 0
            ? original.session().setup().origin() + hypothesis.since()
            : Symptoms.firstTime(original.report(), activity.trafficAt());
    String evidence =
        words.undone()
            + ", the "
            + (pins.isCut() ? "start of the " : "")
            + "input is "
            + replay.describe()
            + ". ";
    FoldedFinding finding =
        Cause.finding(
            hypothesis.rule(), firstPs, hypothesis.pins(), words.message(), evidence + words.fix());
    return new Proven(
        new Cause(finding, Optional.of(replay.session())),
        replay,
        hypothesis.rule() == Rule.BIT_ORDER);
  }
}
