package lcdsim.bus;

import lcdsim.kernel.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The way into a chip that leaves the kernel out. A capture hands instants straight to the chip's
 * pins, and a bus master whole words to its decoder. Either is allowed only while nobody would miss
 * the edges: a {@link WireTap} is told of them, and any other watcher of the pins closes this way.
 */
public final class Bypass {
  private final BusInterface chipSide;
  private final Pins pins;
  private @Nullable WireTap tap;

  Bypass(BusInterface chipSide) {
    this.chipSide = chipSide;
    pins = chipSide.context().pins();
  }

  /** Follows the wires. Only the first tap leaves the bypass open. */
  public WireTap addTap(WireTap.Listener listener) {
    WireTap added = new WireTap(chipSide.context().simulation(), pins, listener);
    tap = tap == null ? added : tap;
    return added;
  }

  /** Whoever uses the bypass announces the edges to this. */
  public @Nullable WireTap tap() {
    return tap;
  }

  /** Whether {@link #take} may stand in for a write to the host's pins. */
  public boolean takesInstants() {
    return !chipSide.hasListener() && watchersBesideTheTap(pins.host()) == 1;
  }

  /** The host's pins have these levels now. The caller brings their signal up to date later. */
  public void take(int value, int unknown) {
    chipSide.take(value, unknown);
  }

  /** Whether data words may go to the {@link Device} without edges. */
  public boolean takesWords() {
    return takesInstants()
        && watchersBesideTheTap(pins.chip()) == 0
        && !chipSide.isInReset()
        && chipSide.receiver().isInStep();
  }

  /** So many data words, one every {@code period}, have just reached the chip without edges. */
  public void wordsPassed(int words, long period) {
    chipSide.receiver().wordsPassed(words, period);
    chipSide.cutRecording();
  }

  /** Leaves those of the host's pins at the levels that the words' edges would have. */
  public void setWithoutEdges(int mask, int value) {
    Signal host = pins.host();
    chipSide.assume(mask, value);
    host.write((host.value() & ~mask) | (value & mask), host.unknown());
    chipSide.context().simulation().settle();
  }

  @SuppressWarnings("deprecation") // It is there for this class.
  private int watchersBesideTheTap(Signal signal) {
    return signal.watchers() - (tap == null ? 0 : 1);
  }
}
