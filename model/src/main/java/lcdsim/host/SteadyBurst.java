package lcdsim.host;

import lcdsim.Bus;
import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.Bypass;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.bus.WireTap;
import lcdsim.check.Findings;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Lets a master leave out the edges of data words that can show the checker nothing new.
 *
 * <p>Within a burst every word has the same intervals. Once a word that showed all of them has
 * passed, or where the same word repeats, and while the {@link Bypass} is open, the next words are
 * handed over whole, each at the instant of its latching edge. Findings, margins and RAM come out
 * as they would edge by edge, and a trace gets the edges from the master's {@link WordShape}.
 */
final class SteadyBurst {
  private final Simulation simulation;
  private final Findings findings;
  private final Bypass bypass;
  private final Device device;
  private final MasterTiming timing;
  private final int dataPins;
  private @Nullable WordShape shape;
  private @Nullable TappedWords tapped;
  private boolean dataPinsAreStale;
  private int lastValue;
  private long findingsBeforeWord;
  private boolean everyIntervalPassed;

  /** How many words in a row, up to the last, were equal and passed. */
  private int equalWords;

  SteadyBurst(BusContext context, BusInterface chipSide, MasterTiming timing) {
    simulation = context.simulation();
    findings = context.findings();
    bypass = chipSide.bypass();
    device = context.device();
    this.timing = timing;
    // Every I2C byte ends with SDA released.
    dataPins =
        context.pins().bus() == Bus.I2C
            ? 0
            : context.pins().dataMask() == 0 ? Pins.SDA : context.pins().dataMask();
  }

  void timingChanged() {
    everyIntervalPassed = false;
    equalWords = 0;
  }

  /** Without a shape, words keep their edges while the wires are tapped. */
  void setShape(@Nullable WordShape newShape) {
    shape = newShape != null && newShape.isWithinItsPeriod() ? newShape : null;
  }

  /** A word is about to go out edge by edge. */
  void wordBegins() {
    restoreDataPins();
    findingsBeforeWord = findings.versionOfEdges();
  }

  /** {@code dataMoved} if the word showed the data's setup and hold times too. */
  void wordEnded(int value, boolean continuedBurst, boolean dataMoved) {
    everyIntervalPassed |= dataMoved && nothingFound();
    equalWords = continuedBurst && value == lastValue && nothingFound() ? equalWords + 1 : 1;
    lastValue = value;
  }

  /** Where the values from that index on stop being ones that can show the checker nothing new. */
  int endOfRepeatable(int[] values, int from, int to) {
    if (!nothingFound()
        || timing.forcesAny()
        || !bypass.takesWords()
        || (shape == null && bypass.tap() != null)) {
      return from;
    }
    int end = everyIntervalPassed ? to : from;
    while (end < to && equalWords > 1 && values[end] == lastValue) {
      end++;
    }
    return end;
  }

  /**
   * Hands over data words from index {@code from} on, one every {@code period}, up to the first
   * that raises a finding. Returns how many.
   *
   * @param lead from now to the first word's latching edge
   */
  int repeat(long lead, long period, int[] values, int from, int to) {
    BusMaster.checkTime(
        simulation.now() + Math.min(period, Units.MAX_TIME / (to - from) + 1) * (to - from));
    WireTap tap = bypass.tap();
    int next =
        tap == null || shape == null
            ? handOver(lead, period, values, from, to, null)
            : handOverTapped(lead, period, values, from, to, tap, shape);
    bypass.wordsPassed(next - from, period);
    lastValue = values[next - 1];
    dataPinsAreStale = dataPins != 0;
    return next - from;
  }

  /** Leaves the data pins as the last word's edges would have. Call it before any further edge. */
  void restoreDataPins() {
    if (dataPinsAreStale) {
      dataPinsAreStale = false;
      bypass.setWithoutEdges(dataPins, lastValue << Integer.numberOfTrailingZeros(dataPins));
    }
  }

  private int handOverTapped(
      long lead, long period, int[] values, int from, int to, WireTap tap, WordShape edges) {
    tapped = tapped == null ? new TappedWords(tap) : tapped;
    int words = tapped.announce(edges, lead, simulation.now(), values, from, to);
    try {
      int next = handOver(lead, period, values, from, from + words, tapped);
      tap.played((next - from) * edges.instants());
      return next;
    } finally {
      tap.endRun();
    }
  }

  private int handOver(
      long lead, long period, int[] values, int from, int to, @Nullable TappedWords edges) {
    long start = simulation.now();
    int next = from;
    do {
      simulation.runUntil(start + lead + (next - from) * period);
      device.write(true, values[next]);
      if (edges != null) {
        edges.latched(next - from);
      }
    } while (++next < to && nothingFound());
    simulation.runUntil(start + (next - from) * period);
    return next;
  }

  private boolean nothingFound() {
    return findings.versionOfEdges() == findingsBeforeWord;
  }
}
