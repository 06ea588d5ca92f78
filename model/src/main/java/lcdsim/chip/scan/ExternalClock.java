package lcdsim.chip.scan;

import static lcdsim.check.timing.TimingChecker.NEVER;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;

/**
 * The clock on the CL pin. It is either a wave that someone drives there, whose edges are counted,
 * or a steady one given by its frequency, whose edges are computed and so cost no events.
 */
public final class ExternalClock extends SimModule implements Timebase {
  /** A period that differs from the mean by more than this share is a pause or a new frequency. */
  private static final double MAX_PERIOD_DEVIATION = 0.3;

  private final Signal pin;
  private final SteadyClock steady;
  private final ClockLimits limits;
  private final Task watchdog = task(this::checkAlive);
  private Task steadyAlarm = task(() -> {});
  private final List<Runnable> listeners = new ArrayList<>();
  private Runnable alarm = () -> {};
  private boolean level;
  private boolean alive;
  private boolean running;
  private long ticks;
  private long alarmTick;
  private long roseAt = NEVER;
  private long evenSince;
  private long evenPeriods;

  public ExternalClock(Simulation simulation, Signal pin, TimingChecker timing) {
    super(simulation);
    this.pin = pin;
    limits = new ClockLimits(timing);
    steady = new SteadyClock(simulation, limits);
    timing.beforeJudging(
        () -> {
          steady.measure();
          steady.checkSoon();
        });
    task(this::pinChanged, pin);
  }

  /** Runs whenever the clock has started or stopped; {@link #hertz} tells which. */
  public void onStartOrStop(Runnable listener) {
    listeners.add(listener);
  }

  /** Runs a steady clock in place of the pin's edges, or none with 0. */
  public void setSteady(long hertz) {
    ticks += steady.run(hertz);
    roseAt = NEVER;
    evenPeriods = 0;
    level = false;
    watchdog.cancel();
    wakeAt(alarmTick);
    setAlive(hertz > 0);
  }

  /** The rising edges since the scan started. */
  public long ticks() {
    return ticks + steady.risingEdges();
  }

  /** Ends the timing checks, for when the model keeps the clock running after the input. */
  public void stopChecking() {
    steady.measure();
    limits.disable();
  }

  @Override
  public void setAlarm(Runnable action) {
    alarm = action;
    steadyAlarm = task(action);
  }

  @Override
  public void start() {
    steady.measure();
    running = true;
    ticks = -steady.risingEdges();
    limits.measureFrom(now());
    steady.checkSoon();
  }

  @Override
  public void stop() {
    steady.measure();
    running = false;
    limits.pause();
    steadyAlarm.cancel();
  }

  @Override
  public void tune(long tick, long hertz) {
    // Only the board can change an external clock.
  }

  @Override
  public void wakeAt(long tick) {
    alarmTick = tick;
    if (running && steady.hertz() > 0) {
      steadyAlarm.wakeAt(steady.timeOfEdge(tick - ticks));
    } else {
      steadyAlarm.cancel();
    }
  }

  @Override
  public long timeOf(long tick) {
    return Long.MAX_VALUE;
  }

  /** For a wave on the pin, this is the mean since it last paused or changed its frequency. */
  @Override
  public double hertz() {
    if (steady.hertz() > 0) {
      return (double) steady.hertz();
    }
    return alive ? 1e12 / meanPeriod() : 0;
  }

  @Override
  public Signal wave() {
    steady.showOn(pin);
    return pin;
  }

  private double meanPeriod() {
    return (double) (roseAt - evenSince) / evenPeriods;
  }

  private void pinChanged() {
    if (steady.hertz() > 0 || pin.isHigh() == level) {
      return;
    }
    level = !level;
    limits.edge(now(), level);
    if (level) {
      notePeriod();
      if (running && ++ticks == alarmTick) {
        alarm.run();
      }
    }
  }

  private void notePeriod() {
    if (roseAt == NEVER) {
      evenSince = now();
    } else if (evenPeriods > 0
        && Math.abs((now() - roseAt) / meanPeriod() - 1) > MAX_PERIOD_DEVIATION) {
      evenSince = roseAt;
      evenPeriods = 1;
    } else {
      evenPeriods++;
    }
    roseAt = now();
    if (evenPeriods == 1 || (evenPeriods > 1 && !alive)) {
      checkAlive();
    }
  }

  /** A wave has stopped once two periods pass without a rising edge. */
  private void checkAlive() {
    long deadline = roseAt + (long) (2 * meanPeriod()) + 1;
    if (now() < deadline) {
      watchdog.wakeAt(deadline);
    }
    setAlive(now() < deadline);
  }

  private void setAlive(boolean isAlive) {
    if (alive != isAlive) {
      alive = isAlive;
      listeners.forEach(Runnable::run);
    }
  }
}
