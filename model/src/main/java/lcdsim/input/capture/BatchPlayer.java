package lcdsim.input.capture;

import lcdsim.bus.Bypass;
import lcdsim.bus.QuietEdges;
import lcdsim.bus.WireTap;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Plays batches of a capture onto a session's pins. An instant is the state of all pins at one
 * timestamp. While the {@link Bypass} is open, each instant goes straight to the chip, which saves
 * a kernel event and gives the same result.
 */
final class BatchPlayer {
  private final Session session;
  private final Simulation simulation;
  private final Signal pins;
  private final Bypass bypass;
  private final @Nullable QuietEdges quietEdges;
  private final String source;
  private final long origin;

  BatchPlayer(Session session, String source) {
    this.session = session;
    this.source = source;
    simulation = session.simulation();
    pins = session.pins().host();
    bypass = session.chip().busInterface().bypass();
    quietEdges = QuietEdges.of(session.chip().busInterface());
    origin = session.setup().origin();
  }

  /** Plays the batch's instants from index {@code first} on, then throws any read error. */
  void play(PinBatch batch, int first) {
    int next = first;
    for (int i = 0; i < batch.boardChanges.size(); i++) {
      PinBatch.BoardChange change = batch.boardChanges.get(i);
      playPins(batch, next, change.index() + 1);
      next = change.index() + 1;
      changeBoard(change, batch.times[change.index()]);
    }
    playPins(batch, next, batch.count);
    if (batch.failure != null) {
      throw batch.failure;
    }
  }

  void runUntil(long fileTime) {
    simulation.runUntil(Math.max(simulation.now(), sinceStart(fileTime)));
  }

  private void playPins(PinBatch batch, int from, int to) {
    if (from < to && bypass.takesInstants()) {
      playDirectly(batch, from, to);
    } else {
      playThroughKernel(batch, from, to);
    }
    simulation.settle();
  }

  private void playThroughKernel(PinBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      simulation.runUntil(sinceStart(batch.times[i]));
      pins.write(batch.values[i], batch.unknowns[i]);
    }
  }

  private void playDirectly(PinBatch batch, int from, int to) {
    QuietEdges quiet =
        isBetweenSinceAndUntil(batch.times[from], batch.times[to - 1]) ? quietEdges : null;
    WireTap tap = bypass.tap();
    if (tap != null) {
      tap.announceHost(batch.times, batch.values, batch.unknowns, from, to, origin);
    }
    int next = from;
    try {
      while (next < to) {
        simulation.runUntil(sinceStart(batch.times[next]));
        bypass.take(batch.values[next], batch.unknowns[next]);
        if (tap != null) {
          tap.played(next + 1);
        }
        next =
            quiet == null
                ? next + 1
                : quiet.pass(batch.times, batch.values, batch.unknowns, next + 1, to, origin);
      }
      runUntil(batch.times[to - 1]);
    } finally {
      if (tap != null) {
        tap.played(next);
        tap.endRun();
      }

      // The signal was bypassed, so give it the last value, even if --until ended the batch early.
      if (next > from) {
        pins.write(batch.values[next - 1], batch.unknowns[next - 1]);
      }
    }
  }

  /**
   * {@link QuietEdges} does not advance the simulation's time, so it would not notice --since or
   * --until. It is used only for spans that lie wholly between the two.
   */
  private boolean isBetweenSinceAndUntil(long first, long last) {
    return session.setup().since() <= first && last < session.setup().until();
  }

  private void changeBoard(PinBatch.BoardChange change, long time) {
    try {
      change.apply().accept(session);
    } catch (InputException e) {
      throw InputException.in(source, "at " + Units.time(time) + ": " + e.getMessage());
    }
  }

  private long sinceStart(long time) {
    long elapsed = time - origin;
    if (Long.compareUnsigned(elapsed, Units.MAX_TIME) > 0) {
      throw InputException.in(source, "lasts longer than the limit of 24 hours");
    }
    return elapsed;
  }
}
