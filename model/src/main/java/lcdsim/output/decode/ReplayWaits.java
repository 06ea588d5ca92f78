package lcdsim.output.decode;

import lcdsim.host.BusMaster;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/**
 * Works out the waits that make a replay keep the input's pauses.
 *
 * <p>A replay clocks at the fastest legal rate, and the chips' rules count from the instant one
 * transfer is latched to the instant another is. So a wait is the time between two latches, less
 * what the replay's own transfers take of it.
 */
final class ReplayWaits {
  /** What a replay may gain on a slow input before a wait gives it back. */
  private static final long MAX_GAIN = Time.ms(1);

  private static final long LONG_PAUSE = Time.seconds(1);

  private final Listing listing;

  /** From a latch to the next in the same statement, and in the next statement. */
  private final long withinLine;

  private final long betweenLines;

  /** From a latch to the start of a wait, and from the end of a wait to a latch. */
  private final long tail;

  private final long lead;

  /** The input's time at which a wait would start. */
  private long freeAt;

  private long gain;

  /** Measures the replay's pace on a board of its own. */
  ReplayWaits(Setup setup, Listing listing) {
    this.listing = listing;
    Session trial = new Session(new Setup(setup.chip()).bus(setup.bus().id()).vdd(setup.vdd()));
    BusMaster master = trial.master();
    long first = latch(trial);
    long second = latch(trial);
    master.endBurst();
    long third = latch(trial);
    master.catchUp();
    long free = trial.simulation().now();
    master.idle(LONG_PAUSE);
    withinLine = second - first;
    betweenLines = third - second;
    tail = free - third;
    lead = latch(trial) - free - LONG_PAUSE;
  }

  /** Whether the replay has run so far ahead that it is time for a wait. */
  boolean isFarAhead() {
    return gain >= MAX_GAIN;
  }

  /** Writes the wait after which a transfer is latched at that time. */
  void waitForLatch(long time) {
    waitForFirstEdge(time - lead, time);
  }

  /** Writes the wait after which the transfer latched at {@code latch} has its first edge then. */
  void waitForFirstEdge(long time, long latch) {
    waitUntil(time);
    // The next call of latched() finds the replay on time.
    freeAt = latch - betweenLines + tail;
  }

  /** Writes the wait after which the replay is at that time. */
  void waitUntil(long time) {
    long wait = time - freeAt + (isFarAhead() ? gain : 0);
    if (wait > 0) {
      listing.line("wait " + written(wait), "");
    }
    gain = 0;
    freeAt = Math.max(freeAt, time);
  }

  /** The replay has come to that time by other means than a transfer or a wait. */
  void reached(long time) {
    freeAt = time;
  }

  void latched(long time, boolean beganLine) {
    gain = Math.max(0, gain + time - (freeAt - tail) - (beganLine ? betweenLines : withinLine));
    freeAt = time + tail;
  }

  /** A time as scripts write it. */
  static String written(long ps) {
    return Units.time(ps).replace(" ", "");
  }

  private static long latch(Session trial) {
    trial.master().write(true, 0);
    return trial.chip().lastTransferAt();
  }
}
