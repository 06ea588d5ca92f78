package lcdsim.chip.scan;

import lcdsim.kernel.Signal;

/** What clocks a scan. Ticks are its rising edges, counted from 1 after each start. */
public interface Timebase {
  /** What to run when the tick asked for comes. */
  void setAlarm(Runnable alarm);

  void start();

  void stop();

  /** Asks for that frequency from the present tick on. Only a built-in oscillator obeys. */
  void tune(long tick, long hertz);

  void wakeAt(long tick);

  /** When a coming tick will be, or {@link Long#MAX_VALUE} if that is not known. */
  long timeOf(long tick);

  /** The present frequency; 0 if there is no clock. */
  double hertz();

  /** Makes the clock show on a signal, at the cost of an event for each edge. */
  Signal wave();
}
