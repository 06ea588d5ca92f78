package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.Bus;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.PinRecording;
import lcdsim.chip.Board;
import lcdsim.session.Session;

/** Plays the recorded pins again through an edit, within a budget for all replays together. */
final class PinReplayer {
  /** Pin changes, which keeps a diagnosis within about a second. */
  private static final long BUDGET = 16_000_000;

  /** A replay is looked at after each stretch of so many changes. */
  private static final int STRETCH = 256;

  /** A replay in which nothing has reached the chip by now is given up. */
  private static final int MOST_SILENT_CHANGES = 300_000;

  private final Session original;
  private final PinRecording pins;
  private long spent;

  PinReplayer(Session original, PinRecording pins) {
    this.original = original;
    this.pins = pins;
  }

  boolean isExhausted() {
    return spent > BUDGET;
  }

  /** The pins as they were, to the end of the recording whatever they hold. */
  ReplayRun unchanged() {
    Run run = new Run(original.setup().bus());
    for (int i = 0; i < pins.count(); i++) {
      run.accept(pins.time(i), pins.value(i), pins.unknown(i));
    }
    run.replay.finish(pins.isCut());
    return run.replay;
  }

  /** Empty if the replay comes to more than that many faults, or is given up. */
  Optional<ReplayRun> play(PinEdit edit, Bus bus, int mostFaults) {
    Run run = new Run(bus);
    ReplayRun replay = run.replay;
    for (int i = 0; i < pins.count(); i++) {
      if (i % STRETCH == 0) {
        spent += STRETCH;
        // Until a word has come, the faults may be noise that a reset will excuse.
        boolean silent = replay.writes() + replay.reads() == 0;
        if (isExhausted() || (silent ? i > MOST_SILENT_CHANGES : replay.faults() > mostFaults)) {
          return Optional.empty();
        }
      }
      edit.apply(pins, i, run);
    }
    replay.finish(pins.isCut());
    return replay.faults() > mostFaults ? Optional.empty() : Optional.of(replay);
  }

  private final class Run implements PinEdit.Sink {
    final ReplayRun replay;
    private final Session session;
    private boolean started;

    Run(Bus bus) {
      replay = new ReplayRun(original.setup().copy().bus(bus.id()));
      session = replay.session();
      // The recording has the bus alone, so the rest of the board is taken as the run left it.
      Board board = original.chip().board();
      for (String rail : board.spec().externalRails()) {
        session.supply(rail, board.supplied(rail, 0));
      }
      if (board.hasExternalClock()) {
        session.setExternalClock(
            Math.min(
                Session.MOST_EXTERNAL_HZ, Math.round(original.chip().scan().timebase().hertz())));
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
