package lcdsim.host;

import lcdsim.io.InputException;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;

/** The pin changes that a master has planned, in time order. */
final class PinQueue {
  private static final int CAPACITY = 64;

  private final Simulation simulation;
  private final Signal host;
  private final long[] times = new long[CAPACITY];
  private final int[] masks = new int[CAPACITY];
  private final int[] values = new int[CAPACITY];
  private final int[] unknowns = new int[CAPACITY];
  private int count;

  PinQueue(Simulation simulation, Signal host) {
    this.simulation = simulation;
    this.host = host;
  }

  void set(long time, int pins, boolean high) {
    post(time, pins, high ? pins : 0, 0);
  }

  void drive(long time, int pins, int value) {
    post(time, pins, value & pins, 0);
  }

  void release(long time, int pins) {
    post(time, pins, 0, pins);
  }

  /** Takes back the last planned change of exactly these pins, and says whether there was one. */
  boolean cancel(int pins) {
    for (int at = count - 1; at >= 0; at--) {
      if (masks[at] == pins) {
        count--;
        for (int i = at; i < count; i++) {
          move(i + 1, i);
        }
        return true;
      }
    }
    return false;
  }

  /** These pins as they will be once the planned changes are made. */
  int planned(int pins) {
    simulation.settle();
    int value = host.value();
    for (int i = 0; i < count; i++) {
      value = (value & ~masks[i]) | values[i];
    }
    return value & pins;
  }

  /** The time of the last planned change, or now. */
  long end() {
    return count == 0 ? simulation.now() : times[count - 1];
  }

  void postpone(long delay) {
    for (int i = 0; i < count; i++) {
      times[i] += delay;
    }
  }

  /** Runs the simulation to that time, making the changes due by then. */
  void runTo(long time) {
    int next = 0;
    try {
      while (next < count && times[next] <= time) {
        long instant = times[next];
        simulation.runUntil(Math.max(instant, simulation.now()));
        int value = host.value();
        int unknown = host.unknown();
        do {
          value = (value & ~masks[next]) | values[next];
          unknown = (unknown & ~masks[next]) | unknowns[next];
        } while (++next < count && times[next] == instant);
        host.write(value, unknown);
      }
    } finally {
      // Also when a task throws, so that no change is made twice.
      count -= next;
      for (int i = 0; i < count; i++) {
        move(next + i, i);
      }
    }
    simulation.runUntil(Math.max(time, simulation.now()));
  }

  /** Forced intervals can contradict each other and ask for the past, which means now. */
  private void post(long wanted, int mask, int value, int unknown) {
    long time = Math.max(wanted, simulation.now());
    if (count == CAPACITY) {
      throw new InputException("a forced hold time is too long for this clock");
    }
    int at = count++;
    for (; at > 0 && times[at - 1] > time; at--) {
      move(at - 1, at);
    }
    times[at] = time;
    masks[at] = mask;
    values[at] = value;
    unknowns[at] = unknown;
  }

  private void move(int from, int to) {
    times[to] = times[from];
    masks[to] = masks[from];
    values[to] = values[from];
    unknowns[to] = unknowns[from];
  }
}
