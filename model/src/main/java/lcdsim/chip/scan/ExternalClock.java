package lcdsim.chip.scan;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;

/** A clock on the CL pin, whose edges are counted and held to their limits while in use. */
public final class ExternalClock extends SimModule implements Timebase {
  private final Signal pin;
  private final Gauge[] period;
  private final Gauge[] high;
  private final Gauge[] low;
  private Runnable alarm = () -> {};
  private boolean level;
  private boolean running;
  private boolean checking = true;
  private long startedAt;
  private long ticks;
  private long alarmTick;
  private long roseAt = NEVER;
  private long fellAt = NEVER;
  private long steadySince;
  private long steadyPeriods;

  public ExternalClock(Simulation simulation, Signal pin, TimingChecker timing) {
    super(simulation);
    this.pin = pin;
    period = new Gauge[] {timing.atLeast(Limit.T_CLCY), timing.atMost(Limit.T_CLCY)};
    high = new Gauge[] {timing.atLeast(Limit.T_CLWH), timing.atMost(Limit.T_CLWH)};
    low = new Gauge[] {timing.atLeast(Limit.T_CLWL), timing.atMost(Limit.T_CLWL)};
    task(this::pinChanged, pin);
  }

  /** The clock from here on is not the user's, and so not theirs to answer for. */
  public void stopChecking() {
    checking = false;
  }

  @Override
  public void setAlarm(Runnable action) {
    alarm = action;
  }

  @Override
  public void start() {
    running = true;
    startedAt = now();
    ticks = 0;
  }

  @Override
  public void stop() {
    running = false;
  }

  @Override
  public void tune(long tick, long hertz) {
    // The board sets this frequency.
  }

  @Override
  public void wakeAt(long tick) {
    alarmTick = tick;
  }

  @Override
  public long timeOf(long tick) {
    return Long.MAX_VALUE;
  }

  /** The mean since the clock last paused or changed its pace. */
  @Override
  public double hertz() {
    boolean alive = steadyPeriods > 0 && now() - roseAt <= 2 * meanPeriod();
    return alive ? 1e12 / meanPeriod() : 0;
  }

  @Override
  public Signal wave() {
    return pin;
  }

  private double meanPeriod() {
    return (double) (roseAt - steadySince) / steadyPeriods;
  }

  private void pinChanged() {
    if (pin.isHigh() == level) {
      return;
    }
    level = !level;
    if (!level) {
      measure(high, roseAt);
      fellAt = now();
      return;
    }
    measure(low, fellAt);
    if (running && checking && roseAt >= startedAt) {
      period[0].measurePeriod(now() - roseAt);
      period[1].measurePeriod(now() - roseAt);
    }
    notePeriod();
    if (running && ++ticks == alarmTick) {
      alarm.run();
    }
  }

  private void notePeriod() {
    if (roseAt == NEVER) {
      steadySince = now();
    } else if (steadyPeriods > 0 && Math.abs((now() - roseAt) / meanPeriod() - 1) > 0.3) {
      steadySince = roseAt;
      steadyPeriods = 1;
    } else {
      steadyPeriods++;
    }
    roseAt = now();
  }

  private void measure(Gauge[] gauges, long since) {
    if (running && checking && since >= startedAt) {
      gauges[0].measure(now() - since);
      gauges[1].measure(now() - since);
    }
  }
}
