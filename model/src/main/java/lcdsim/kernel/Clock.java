package lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A square wave whose edges are computed from their number, so that they never drift. It costs
 * nothing unless it {@linkplain #drive drives} a signal.
 */
public final class Clock extends SimModule {
  private static final long PS_PER_SECOND = 1_000_000_000_000L;

  /** Keeps the remainder arithmetic of {@link #timeOfHalfEdge} within a long. */
  private static final long MAX_HERTZ = 1_000_000_000;

  private final Task toggler = task(this::toggle);
  private @Nullable Signal output;
  private long hertz;
  private long baseTime;
  private long baseHalfEdge;
  private long nextHalfEdge;

  // Worked out once for each frequency, since dividing is slow and a scan asks for every event.
  private long wholePsOfHalfPeriod;
  private long restOfHalfPeriod;
  private long edgesBeforeOverflow;

  /** A stopped clock. */
  public Clock(Simulation simulation) {
    super(simulation);
  }

  /** Makes the wave show on a signal, from its next edge on. */
  public void drive(Signal signal) {
    output = signal;
    if (hertz != 0) {
      long passed = (long) ((now() - baseTime) * 2.0 * hertz / PS_PER_SECOND);
      nextHalfEdge = Math.max(2, baseHalfEdge + passed - 1);
      while (timeOfHalfEdge(nextHalfEdge) <= now()) {
        nextHalfEdge++;
      }
      toggler.wakeAt(timeOfHalfEdge(nextHalfEdge));
    }
  }

  /** Starts low, as if from edge 0: rising edge 1 comes one period from now. */
  public void start(long newHertz) {
    stop();
    nextHalfEdge = 2;
    retune(0, newHertz);
  }

  /** Changes the frequency from rising edge number {@code edge} on, which must be now. */
  public void retune(long edge, long newHertz) {
    if (newHertz < 1 || newHertz > MAX_HERTZ) {
      throw new IllegalArgumentException("a clock runs at 1 Hz to 1 GHz, not " + newHertz + " Hz");
    }
    hertz = newHertz;
    baseTime = now();
    baseHalfEdge = 2 * edge;
    wholePsOfHalfPeriod = PS_PER_SECOND / (2 * hertz);
    restOfHalfPeriod = PS_PER_SECOND % (2 * hertz);
    edgesBeforeOverflow = hertz * ((Long.MAX_VALUE - baseTime) / PS_PER_SECOND);
    if (output != null && nextHalfEdge > baseHalfEdge) {
      toggler.wakeAt(timeOfHalfEdge(nextHalfEdge));
    }
  }

  /** Stops the wave, low. */
  public void stop() {
    if (hertz != 0 && output != null) {
      toggler.cancel();
      output.write(0);
    }
    hertz = 0;
    edgesBeforeOverflow = 0;
  }

  /** The frequency, or 0 while stopped. */
  public long hertz() {
    return hertz;
  }

  /** When that rising edge of a running clock comes, rounded down to a picosecond. */
  public long timeOfEdge(long edge) {
    if (edge - baseHalfEdge / 2 >= edgesBeforeOverflow) {
      throw Time.overflow("edge " + edge + " at " + hertz + " Hz");
    }
    return timeOfHalfEdge(2 * edge);
  }

  private long timeOfHalfEdge(long halfEdge) {
    long perSecond = 2 * hertz;
    long elapsed = halfEdge - baseHalfEdge;
    long seconds = elapsed / perSecond;
    long rest = elapsed - seconds * perSecond;
    return baseTime
        + seconds * PS_PER_SECOND
        + rest * wholePsOfHalfPeriod
        + rest * restOfHalfPeriod / perSecond;
  }

  private void toggle() {
    if (hertz != 0 && output != null) {
      output.write(nextHalfEdge % 2 == 0 ? 1 : 0);
      toggler.wakeAt(timeOfHalfEdge(++nextHalfEdge));
    }
  }
}
