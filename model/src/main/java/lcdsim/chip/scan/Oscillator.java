package lcdsim.chip.scan;

import lcdsim.kernel.Clock;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;

/** A built-in oscillator. The scan sleeps through the edges on which it has nothing to do. */
public final class Oscillator extends SimModule implements Timebase {
  private final Clock clock;
  private final Signal wave;
  private final long startHz;
  private final boolean ownsClock;
  private Task alarm = task(() -> {});

  public Oscillator(Simulation simulation, long startHz) {
    this(simulation, new Clock(simulation), simulation.signal(1), startHz, true);
  }

  private Oscillator(Simulation simulation, Clock clock, Signal wave, long startHz, boolean owns) {
    super(simulation);
    this.clock = clock;
    this.wave = wave;
    this.startHz = startHz;
    ownsClock = owns;
  }

  /** The same edges for a slave chip, which can neither start, stop nor tune them. */
  public Oscillator output(Simulation simulation) {
    return new Oscillator(simulation, clock, wave, startHz, false);
  }

  @Override
  public void setAlarm(Runnable action) {
    alarm = task(action);
  }

  @Override
  public void start() {
    if (ownsClock) {
      clock.start(startHz);
    }
  }

  @Override
  public void stop() {
    alarm.cancel();
    if (ownsClock) {
      clock.stop();
    }
  }

  @Override
  public void tune(long tick, long hertz) {
    if (ownsClock && hertz != clock.hertz()) {
      clock.retune(tick, hertz);
    }
  }

  @Override
  public void wakeAt(long tick) {
    alarm.wakeAt(clock.timeOfEdge(tick));
  }

  @Override
  public long timeOf(long tick) {
    return clock.timeOfEdge(tick);
  }

  @Override
  public double hertz() {
    return (double) clock.hertz();
  }

  @Override
  public Signal wave() {
    clock.drive(wave);
    return wave;
  }
}
