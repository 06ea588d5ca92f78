package lcdsim.host;

import java.util.EnumMap;
import java.util.Map;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits;
import lcdsim.io.InputException;
import lcdsim.kernel.Time;

/** The intervals that a master keeps: the fastest legal ones, unless the user asks otherwise. */
final class MasterTiming {
  /** Edges that a limit of 0 lets coincide are kept this far apart, for simulators and eyes. */
  static final long GUARD = Time.ns(5);

  /** The two halves of a clock or strobe cycle. */
  record Cycle(long active, long pause) {
    long period() {
      return active + pause;
    }
  }

  private final Limits limits;
  private final Map<Limit, Long> forced = new EnumMap<>(Limit.class);
  private long clockPeriod;

  MasterTiming(Limits limits) {
    this.limits = limits;
  }

  Limits limits() {
    return limits;
  }

  void setClockPeriod(long ps) {
    clockPeriod = ps;
  }

  void force(Limit limit, long ps) {
    forced.put(limit, ps);
  }

  boolean isForced(Limit limit) {
    return forced.containsKey(limit);
  }

  boolean forcesAny() {
    return !forced.isEmpty();
  }

  long of(Limit limit) {
    return of(limit, GUARD);
  }

  /** The forced interval, or else the limit or {@code floor}, whichever is longer. */
  long of(Limit limit, long floor) {
    Long ps = forced.get(limit);
    return ps != null ? ps : Math.max(limits.min(limit), floor);
  }

  /** Splits a cycle so that forcing one of its three figures breaks no other without need. */
  Cycle cycle(Limit period, Limit active, Limit pause, long activeFloor, long periodFloor) {
    long first = of(active, activeFloor);
    long second = of(pause);
    if (isForced(active) && isForced(pause)) {
      return new Cycle(first, second);
    }
    boolean clocked = clockPeriod > 0 && !isForced(period);
    long whole = clocked ? clockPeriod : of(period, Math.max(periodFloor, first + second));
    if (isForced(pause)) {
      first = whole - second;
    } else if (!isForced(active)) {
      first = clocked ? whole / 2 : first + Math.max(0, whole - first - second) / 2;
      first = first < whole ? first : whole / 2;
    }
    if (first <= 0 || whole - first <= 0) {
      throw new InputException("the forced pulse width does not fit into the clock period");
    }
    return new Cycle(first, whole - first);
  }
}
