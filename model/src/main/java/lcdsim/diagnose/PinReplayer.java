package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.Bus;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.chip.Board;
import lcdsim.session.Session;

/** Plays the recorded pins again through an edit, within a budget for all replays together. */
final class PinReplayer implements Trials.Replayer {
  /** The pin changes that all replays may play together. This takes about a second. */
  private static final long MAX_REPLAYED_CHANGES = 16_000_000;

  /** After every so many changes, a replay is checked for whether it can be given up. */
  private static final int CHANGES_PER_CHECK = 256;

  /** A replay in which nothing has reached the chip by now is given up. */
  private static final int MAX_SILENT_CHANGES = 300_000;

  /**
   * An edit may turn another pin into the reset, so faults in this many first changes may still
   * prove to be noise before a reset.
   */
  private static final int MIN_NOISE_CHANGES = 5_000;

  private final Session original;
  private final PinRecording pins;
  private final int lastPossibleReset;
  private long spent;

  PinReplayer(Session original, PinRecording pins) {
    this.original = original;
    this.pins = pins;
    int last = MIN_NOISE_CHANGES;
    for (int i = last; i < Math.min(pins.count(), MAX_SILENT_CHANGES); i++) {
      last = ((pins.value(i) ^ pins.value(i - 1)) & Pins.RST) != 0 ? i : last;
    }
    lastPossibleReset = last;
  }

  @Override
  public boolean isCut() {
    return pins.isCut();
  }

  @Override
  public boolean isExhausted() {
    return spent > MAX_REPLAYED_CHANGES;
  }

  /** Replays the whole recording without an edit, however many faults it has. */
  ReplayRun unchanged() {
    Run run = new Run(original.setup().bus(), ReplayRun.Fidelity.EDGES);
    for (int i = 0; i < pins.count(); i++) {
      run.accept(pins.time(i), pins.value(i), pins.unknown(i));
    }
    run.replay.finish(pins.isCut());
    return run.replay;
  }

  @Override
  public Optional<ReplayRun> play(Hypothesis.Fix fix, int maxFaults) {
    Hypothesis.OnPins onPins = (Hypothesis.OnPins) fix;
    return play(onPins.edit().get(), onPins.bus(), maxFaults);
  }

  /** Empty if the replay comes to more than that many faults, or is given up. */
  Optional<ReplayRun> play(PinEdit edit, Bus bus, int maxFaults) {
    Run run =
        new Run(bus, edit.inventsData() ? ReplayRun.Fidelity.CLOCKS : ReplayRun.Fidelity.EDGES);
    ReplayRun replay = run.replay;
    for (int i = 0; i < pins.count(); i++) {
      if (i % CHANGES_PER_CHECK == 0) {
        spent += CHANGES_PER_CHECK;
        if (isExhausted() || isHopeless(replay, i, maxFaults)) {
          return Optional.empty();
        }
      }
      edit.apply(pins, i, run);
    }
    replay.finish(pins.isCut());
    return replay.faults() > maxFaults ? Optional.empty() : Optional.of(replay);
  }

  private boolean isHopeless(ReplayRun replay, int played, int maxFaults) {
    if (replay.traffic().transfers() == 0) {
      return played > MAX_SILENT_CHANGES;
    }
    // Until the run's start is certain, its faults may be noise that a reset will excuse.
    boolean faultsStand =
        replay.session().chip().runStart().isCertain() || played > lastPossibleReset;
    return faultsStand && replay.faults() > maxFaults;
  }

  private final class Run implements PinEdit.Sink {
    final ReplayRun replay;
    private final Session session;
    private boolean started;

    Run(Bus bus, ReplayRun.Fidelity fidelity) {
      replay =
          new ReplayRun(original.setup().copy().bus(bus.id()), original.setup().chip(), fidelity);
      session = replay.session();
      // The recording has the bus alone, so the rest of the board is taken as the run left it.
      Board board = original.chip().board();
      for (String rail : board.spec().externalRails()) {
        session.supply(rail, board.supplied(rail, 0));
      }
      if (board.hasExternalClock()) {
        session.setExternalClock(
            Math.min(
                Session.MAX_EXTERNAL_HZ, Math.round(original.chip().scan().timebase().hertz())));
      }
    }

    @Override
    public void accept(long time, int value, int unknown) {
      CaptureStart start = pins.start().orElse(null);
      if (!started && start != null) {
        session.startFrom(
            new CaptureStart(
                value, unknown, start.midTransfer(), start.strayClocks(), start.labels()));
      } else {
        session.simulation().runUntil(time);
        session.pins().host().write(value, unknown);
      }
      started = true;
    }
  }
}
