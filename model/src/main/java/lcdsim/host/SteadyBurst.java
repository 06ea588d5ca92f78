package lcdsim.host;

import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.check.Findings;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;

/**
 * Lets a master leave out the edges of data words that can show the checker nothing new.
 *
 * <p>Within a burst every word has the same intervals. Once a word that showed all of them has
 * passed, and while nothing but the chip looks at the pins, the next words are handed over whole,
 * each at the instant of its latching edge. Findings, margins and RAM come out as they would edge
 * by edge.
 */
final class SteadyBurst {
  private final Simulation simulation;
  private final Findings findings;
  private final BusInterface chipSide;
  private final Device device;
  private final MasterTiming timing;
  private final int dataPins;
  private boolean dataPinsAreStale;
  private int lastValue;
  private long findingsBeforeWord;
  private boolean everyIntervalPassed;

  SteadyBurst(BusContext context, BusInterface chipSide, MasterTiming timing) {
    simulation = context.simulation();
    findings = context.findings();
    this.chipSide = chipSide;
    device = context.device();
    this.timing = timing;
    dataPins = context.pins().dataMask() == 0 ? Pins.SDA : context.pins().dataMask();
  }

  void timingChanged() {
    everyIntervalPassed = false;
  }

  /** A word is about to go out edge by edge. */
  void wordBegins() {
    restoreDataPins();
    findingsBeforeWord = findings.version();
  }

  /** {@code dataMoved} if the word showed the data's setup and hold times too. */
  void wordEnded(boolean dataMoved) {
    everyIntervalPassed |= dataMoved && nothingFound();
  }

  boolean mayRepeat() {
    return everyIntervalPassed && nothingFound() && !timing.forcesAny() && chipSide.isSoleWatcher();
  }

  /**
   * Hands over data words from index {@code from} on, one every {@code period} from now, up to the
   * first that raises a finding. Returns how many.
   */
  int repeat(long period, int[] values, int from, int to) {
    long latch = simulation.now();
    BusMaster.checkTime(latch + Math.min(period, Units.MAX_TIME / (to - from) + 1) * (to - from));
    int next = from;
    do {
      latch += period;
      simulation.runUntil(latch);
      device.write(true, values[next++]);
    } while (next < to && nothingFound());
    chipSide.wordsPassed(next - from, period);
    lastValue = values[next - 1];
    dataPinsAreStale = true;
    return next - from;
  }

  /** Leaves the data pins as the last word's edges would have. Call it before any further edge. */
  void restoreDataPins() {
    if (dataPinsAreStale) {
      dataPinsAreStale = false;
      chipSide.setWithoutEdges(dataPins, lastValue << Integer.numberOfTrailingZeros(dataPins));
    }
  }

  private boolean nothingFound() {
    return findings.version() == findingsBeforeWord;
  }
}
