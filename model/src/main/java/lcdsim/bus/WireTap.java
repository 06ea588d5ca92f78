package lcdsim.bus;

import lcdsim.kernel.Simulation;

/**
 * Follows the levels on the wires, whether their edges pass through the kernel or the {@link
 * Bypass}.
 *
 * <p>Edges that take the bypass are announced ahead, as a run, and wait here. The listener calls
 * {@link #catchUp} before it records anything else, and so gets everything in the kernel's order:
 * at one instant the timed tasks come first, then what the chip makes of an edge, then the edge.
 */
public final class WireTap {
  /** Levels are words of {@link Pins}. */
  public interface Listener {
    /** The levels may have changed, just now. */
    void wiresChanged();

    /** The wires had these levels in turn. The times are {@code origin} ahead of the kernel's. */
    void wiresWere(long[] times, int[] values, int[] unknowns, int from, int to, long origin);
  }

  private final Simulation simulation;
  private final Pins pins;
  private final Listener listener;

  // The levels as far as the listener has been told.
  private int value;
  private int unknown;
  private int hostValue;
  private int hostUnknown;
  private int chipValue;
  private int chipUnknown;

  // The run of edges that has been announced.
  private long[] times = {};
  private int[] values = {};
  private int[] unknowns = {};
  private long origin;
  private boolean isOfTheHostAlone;
  private int told;
  private int played;
  private int end;
  private long nextEdge = Long.MAX_VALUE;

  // One instant's levels, for while the chip drives a wire too.
  private final long[] oneTime = new long[1];
  private final int[] oneValue = new int[1];
  private final int[] oneUnknown = new int[1];

  WireTap(Simulation simulation, Pins pins, Listener listener) {
    this.simulation = simulation;
    this.pins = pins;
    this.listener = listener;
    readSignals();
    simulation.task(this::signalsChanged, pins.host(), pins.chip());
  }

  public int value() {
    return value;
  }

  public int unknown() {
    return unknown;
  }

  /** The time of the first announced edge that the listener has not had, or the end of time. */
  public long nextEdge() {
    return nextEdge;
  }

  /** Gives the listener the announced edges that have happened by now. */
  public void catchUp() {
    if (nextEdge <= simulation.now()) {
      tellDueEdges();
    }
  }

  /** The wires are about to have these levels. The arrays stay as they are until the run ends. */
  public void announceWires(long[] at, int[] newValues, int[] newUnknowns, int count) {
    announce(at, newValues, newUnknowns, 0, count, 0);
    isOfTheHostAlone = false;
  }

  /** The same for the host's side, to which the chip may add its own levels. */
  public void announceHost(
      long[] at, int[] newValues, int[] newUnknowns, int from, int to, long timeOrigin) {
    announce(at, newValues, newUnknowns, from, to, timeOrigin);
    isOfTheHostAlone = true;
  }

  /** The chip has had the edges before that index. Those before now need not be mentioned. */
  public void played(int index) {
    played = index;
  }

  /** Ends the run. Edges that have not happened never will. */
  public void endRun() {
    catchUp();
    end = 0;
    nextEdge = Long.MAX_VALUE;
  }

  private void announce(
      long[] at, int[] newValues, int[] newUnknowns, int from, int to, long timeOrigin) {
    times = at;
    values = newValues;
    unknowns = newUnknowns;
    origin = timeOrigin;
    told = from;
    played = from;
    end = to;
    nextEdge = at[from] - origin;
  }

  private void tellDueEdges() {
    int from = told;
    int to = Math.max(from, played);
    long now = simulation.now() + origin;
    while (to < end && times[to] < now) {
      to++;
    }
    if (to == from) {
      return;
    }
    told = to;
    nextEdge = to < end ? times[to] - origin : Long.MAX_VALUE;
    if (isOfTheHostAlone && Pins.floating(chipValue, chipUnknown) != -1) {
      tellWithTheChipsLevels(from, to);
    } else {
      value = values[to - 1];
      unknown = unknowns[to - 1];
      hostValue = value;
      hostUnknown = unknown;
      listener.wiresWere(times, values, unknowns, from, to, origin);
    }
  }

  private void tellWithTheChipsLevels(int from, int to) {
    for (int i = from; i < to; i++) {
      hostValue = values[i];
      hostUnknown = unknowns[i];
      resolve();
      oneTime[0] = times[i];
      oneValue[0] = value;
      oneUnknown[0] = unknown;
      listener.wiresWere(oneTime, oneValue, oneUnknown, 0, 1, origin);
    }
  }

  private void signalsChanged() {
    catchUp();
    readSignals();
    listener.wiresChanged();
  }

  private void readSignals() {
    if (end == 0) { // During a run, the host's signal is out of date.
      hostValue = pins.host().value();
      hostUnknown = pins.host().unknown();
    }
    chipValue = pins.chip().value();
    chipUnknown = pins.chip().unknown();
    resolve();
  }

  private void resolve() {
    int hostFloats = Pins.floating(hostValue, hostUnknown);
    int chipFloats = Pins.floating(chipValue, chipUnknown);
    value = pins.onWires(hostValue, chipValue, hostFloats, chipFloats);
    unknown = pins.onWires(hostUnknown, chipUnknown, hostFloats, chipFloats);
  }
}
