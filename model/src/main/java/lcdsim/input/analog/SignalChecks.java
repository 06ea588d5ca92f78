package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.InputRatings;
import lcdsim.input.analog.LevelFaults.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Decides which voltages and edges matter to the chip, and passes those on to be judged. It ignores
 * what a rising or falling supply causes, a line that floats during reset, and another device's
 * traffic.
 */
final class SignalChecks {
  /** Pins on which any pulse is an event. The others count only as the chip takes a bit. */
  private static final int STROBES =
      Pins.RST | Pins.CS | Pins.CS_SLAVE | Pins.SCL | Pins.WR | Pins.RD | Pins.E;

  private static final int SELECTS = Pins.CS | Pins.CS_SLAVE;

  /** A voltage that lasts this long is neither the probe's ringing nor the instrument's filter. */
  private static final int SETTLED_SAMPLES = 8;

  private static final long SETTLED_PS = 20_000;
  private static final int BRIEF_SAMPLES = 3;
  private static final int I2C_BITS = 9;

  /** A channel in volts on one of the chip's pins, which is a bit of the {@link Pins} word. */
  record Probe(int pin, String name, ProbedLine line) {}

  private record Fall(Probe probe, Transit edge) {}

  private final Bus bus;
  private final double midVolts;
  private final LevelFaults faults;
  private final @Nullable EdgeTimes rises;
  private final @Nullable EdgeTimes falls;

  /**
   * Falls that are not judged until some pin rises again, since a power-off may have caused them.
   */
  private final List<Fall> lastFalls = new ArrayList<>();

  private boolean anyHasFallen;
  private long lastResetPs = Long.MIN_VALUE;
  private long lastIdlePs = Long.MIN_VALUE;
  private long lastBitPs = Long.MIN_VALUE;
  private int lastHigh;
  private int lastLow;
  private int i2cBits;
  private int beyondLimits;

  SignalChecks(
      Bus bus,
      InputRatings ratings,
      LevelFaults faults,
      @Nullable EdgeTimes rises,
      @Nullable EdgeTimes falls) {
    this.bus = bus;
    midVolts = (ratings.vil() + ratings.vih()) / 2;
    this.faults = faults;
    this.rises = rises;
    this.falls = falls;
  }

  /**
   * Takes one instant.
   *
   * @param sampled the probes that have a sample at this instant
   * @param high the pins whose level is high, and {@code low} those whose level is low
   * @param between the pins whose latest sample lies between VIL and VIH, whatever their level
   * @param judged false before --since and after --until
   */
  void take(long timePs, List<Probe> sampled, int high, int low, int between, boolean judged) {
    boolean inReset = (low & ~between & Pins.RST) != 0;
    boolean selected = bus == Bus.I2C || ((low | (high & between)) & SELECTS) != 0;
    lastResetPs = inReset || !judged ? timePs : lastResetPs;
    lastIdlePs = inReset || !judged || !selected ? timePs : lastIdlePs;
    boolean takesBit = takesBit(high, low) && lastIdlePs != timePs;
    anyHasFallen |= (lastHigh & low) != 0;
    for (int i = 0; i < sampled.size() && judged; i++) {
      Probe probe = sampled.get(i);
      checkLimits(probe, timePs);
      checkRunt(probe);
      checkEdge(probe);
      if (takesBit && probe.line().isUndefined()) {
        boolean acknowledge = bus == Bus.I2C && probe.pin() == Pins.SDA && i2cBits == I2C_BITS;
        Kind kind = acknowledge ? Kind.WEAK_ACKNOWLEDGE : Kind.UNDEFINED_AT_CLOCK;
        faults.add(probe.name(), kind, timePs, probe.line().volts());
      }
    }
    if ((lastLow & high) != 0) {
      commitFalls();
    }
    lastBitPs = takesBit ? timePs : lastBitPs;
    lastHigh = high;
    lastLow = low;
  }

  /** Whether this instant has the edge on which the chip takes what the host writes. */
  private boolean takesBit(int high, int low) {
    int rose = lastLow & high;
    int fell = lastHigh & low;
    if ((rose & Pins.SCL) != 0) {
      i2cBits = i2cBits % I2C_BITS + 1;
    } else if ((fell & Pins.SDA) != 0 && (high & Pins.SCL) != 0) {
      i2cBits = 0; // START
    }
    return (rose & (Pins.SCL | Pins.WR)) != 0 || ((fell & Pins.E) != 0 && (low & Pins.RW) != 0);
  }

  private void checkLimits(Probe probe, long timePs) {
    ProbedLine line = probe.line();
    if (line.samplesBeyondLimits() == 0) {
      beyondLimits &= ~probe.pin();
    } else if ((beyondLimits & probe.pin()) == 0
        && isSettled(line.samplesBeyondLimits(), timePs - line.beyondSincePs())) {
      beyondLimits |= probe.pin();
      faults.add(probe.name(), Kind.BEYOND_LIMITS, line.beyondSincePs(), line.volts());
    }
  }

  private void checkRunt(Probe probe) {
    Transit runt = probe.line().runt();
    if (runt == null || (probe.pin() & STROBES) == 0 || !chipListenedThroughout(probe, runt)) {
      return;
    }
    boolean pastMiddle = (runt.farthestVolts() < midVolts) == runt.fromHigh();
    if (isSettled(runt.sureSamples(), runt.surePs())) {
      faults.add(probe.name(), Kind.RUNT, runt.startPs(), runt.farthestVolts());
    } else if (runt.sureSamples() >= BRIEF_SAMPLES || pastMiddle) {
      faults.add(probe.name(), Kind.BRIEF_RUNT, runt.startPs(), runt.farthestVolts());
    }
  }

  /** The AC tables time the bus, and neither the reset pin nor an external display clock. */
  private void checkEdge(Probe probe) {
    Transit edge = probe.line().edge();
    if (edge == null
        || (probe.pin() & (Pins.RST | Pins.CL)) != 0
        || !chipListenedThroughout(probe, edge)) {
      return;
    }
    if ((probe.pin() & STROBES) == 0 && edge.startPs() < lastBitPs) {
      return; // A data line that rests halfway for a bit has a wrong level, not a slow edge.
    }
    if (edge.fromHigh()) {
      lastFalls.add(new Fall(probe, edge));
    } else if (rises != null && anyHasFallen) {
      rises.add(probe.name(), edge, probe.line().noiseVolts());
    }
  }

  private void commitFalls() {
    for (int i = 0; i < lastFalls.size() && falls != null; i++) {
      Fall fall = lastFalls.get(i);
      falls.add(fall.probe().name(), fall.edge(), fall.probe().line().noiseVolts());
    }
    lastFalls.clear();
  }

  /**
   * The chip listens to reset and its selects unless in reset, and to other pins only if selected.
   */
  private boolean chipListenedThroughout(Probe probe, Transit transit) {
    return transit.startPs()
        > ((probe.pin() & (SELECTS | Pins.RST)) != 0 ? lastResetPs : lastIdlePs);
  }

  private static boolean isSettled(long samples, long ps) {
    return samples >= SETTLED_SAMPLES && ps >= SETTLED_PS;
  }
}
