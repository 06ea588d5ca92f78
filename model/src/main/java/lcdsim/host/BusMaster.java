package lcdsim.host;

import java.util.LinkedHashSet;
import java.util.Set;
import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.bus.RunStart;
import lcdsim.check.timing.Bound;
import lcdsim.check.timing.Limit;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Time;

/**
 * Plays transfers onto the pins, as a microcontroller would.
 *
 * <p>A burst is one selection, or one I2C transfer. A wait runs from the end of a burst to the
 * first clock or strobe edge of the next, so that a script's waits are the intervals that get
 * measured.
 */
public abstract class BusMaster {
  /** No edge comes at time 0, where a waveform file could not tell it from a starting level. */
  private static final long FIRST_EDGE = Time.ns(1);

  final Simulation simulation;
  final Pins pins;
  final PinQueue queue;
  final MasterTiming timing;
  final SteadyBurst steadyBurst;
  int selectPins = Pins.CS;
  private final int[] single = new int[1];
  private final RunStart runStart;
  private long notBefore;

  BusMaster(BusContext context, BusInterface chipSide) {
    simulation = context.simulation();
    pins = context.pins();
    runStart = context.runStart();
    queue = new PinQueue(simulation, pins.host());
    timing = new MasterTiming(context.timing().limits());
    steadyBurst = new SteadyBurst(context, chipSide, timing);
  }

  /** The master for these pins. It consults the device as firmware consults the datasheet. */
  public static BusMaster of(BusInterface chipSide) {
    BusContext context = chipSide.context();
    BusMaster master =
        switch (context.pins().bus()) {
          case SPI4, SPI3 -> new SerialMaster(context, chipSide);
          case I2C -> new I2cMaster(context, chipSide);
          default -> new ParallelMaster(context, chipSide);
        };
    master.retime();
    return master;
  }

  /** Returns once the chip has the value. */
  public final void write(boolean a0, int value) {
    single[0] = value;
    write(a0, single, 1);
  }

  /** Writes the first {@code count} values, each of which fits the bus. */
  public final void write(boolean a0, int[] values, int count) {
    runStart.makeCertain();
    int next = 0;
    while (next < count) {
      int repeated = a0 ? repeatData(values, next, count) : 0;
      if (repeated == 0) {
        writeEdges(a0, values[next++]);
      }
      next += repeated;
    }
  }

  abstract void writeEdges(boolean a0, int value);

  /** Writes as many of the values as can go without edges, and says how many that was. */
  abstract int repeatData(int[] values, int from, int to);

  /** The value on the wires, or {@link Device#UNKNOWN} if a bit was x or z. */
  public final int read(boolean a0) {
    runStart.makeCertain();
    return readEdges(a0);
  }

  abstract int readEdges(boolean a0);

  /** Ends the selection, unless a serial reply is waiting to be read. */
  public abstract void endBurst();

  /** Recomputes the intervals from {@link #timing}. */
  abstract void retime();

  /** Ends the selection in any case. */
  void deselect() {
    endBurst();
  }

  /** Clocks at that rate, with 50 % duty. */
  public final void setClock(long hertz) {
    endBurst();
    timing.setClockPeriod(Math.round(1e12 / hertz));
    steadyBurst.timingChanged();
    retime();
  }

  /** Keeps the interval of that datasheet symbol at exactly that length. */
  public final void force(String symbol, long ps) {
    Set<String> symbols = new LinkedHashSet<>();
    boolean found = false;
    endBurst();
    for (Bound bound : timing.limits().bounds()) {
      if (isForcible(bound.limit())) {
        symbols.add(bound.limit().symbol());
        if (bound.limit().symbol().equalsIgnoreCase(symbol)) {
          timing.force(bound.limit(), ps);
          found = true;
        }
      }
    }
    if (!found) {
      throw new InputException(
          Text.quoted(symbol)
              + " is not an interval of this chip and bus; "
              + (symbols.isEmpty() ? "it has none" : "choose from " + String.join(", ", symbols)));
    }
    retime();
  }

  /** Takes that 7-bit address for the chip's in later transfers. */
  public void setI2cAddress(int address) {
    throw new InputException("only i2c has addresses, and the bus is " + pins.bus().id());
  }

  /**
   * Begins a transfer whose bytes the caller gives as they are on the wire, control bytes included,
   * with A0 = 0. Waits do not end it. It lasts until the next one, or {@link #setI2cAddress}.
   */
  public void beginVerbatimI2c(int address) {
    setI2cAddress(address);
  }

  /** Chooses which chips later bursts select. */
  public final void select(boolean master, boolean slave) {
    deselect();
    selectPins = (master ? Pins.CS : 0) | (slave ? Pins.CS_SLAVE : 0);
  }

  public final void idle(long ps) {
    endBurst();
    notBefore = Math.max(notBefore, queue.end()) + ps;
    checkTime(notBefore);
  }

  /** Holds reset low for that long. */
  public final void reset(long ps) {
    deselect();
    long fall = Math.max(notBefore, queue.end() + FIRST_EDGE);
    checkTime(fall + ps);
    queue.set(fall, Pins.RST, false);
    queue.runTo(fall);
    queue.set(fall + ps, Pins.RST, true);
    queue.runTo(fall + ps);
  }

  /** Brings the simulation up to the end of everything asked for so far. */
  public final void catchUp() {
    endBurst();
    queue.runTo(Math.max(notBefore, queue.end()));
  }

  /** As {@link #catchUp}, and leaves the chip deselected. */
  public final void finish() {
    deselect();
    catchUp();
  }

  /** When the next first edge can come, if the pins need {@code lead} after {@code freeAt}. */
  final long firstEdge(long freeAt, long lead) {
    long time = Math.max(notBefore, Math.max(freeAt, simulation.now() + FIRST_EDGE) + lead);
    checkTime(time);
    return time;
  }

  /** The end of the waits asked for. */
  final long notBefore() {
    return notBefore;
  }

  /** The wires under that mask, shifted down. */
  final int sample(int mask) {
    return (pins.wireUnknown() & mask) != 0
        ? Device.UNKNOWN
        : (pins.wireValue() & mask) >>> Integer.numberOfTrailingZeros(mask);
  }

  static void checkTime(long time) {
    if (time > Units.MAX_TIME) {
      throw new InputException("the run would pass the limit of 24 hours of simulated time");
    }
  }

  private static boolean isForcible(Limit limit) {
    return switch (limit) {
      case T_RW, T_R, T_CLCY, T_CLWH, T_CLWL -> false;
      default -> limit.isDemand();
    };
  }
}
