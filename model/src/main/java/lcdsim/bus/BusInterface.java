package lcdsim.bus;

import java.util.Objects;
import lcdsim.Bus;
import lcdsim.check.Findings;
import lcdsim.check.timing.Limit;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** The chip's side of the pins: resolves x and z, filters, and feeds the receiver for its bus. */
public final class BusInterface extends SimModule {
  /** Sees the pins as the digital core does: two-state, and behind the input filters. */
  public interface CoreListener {
    void coreChanged(int levels);
  }

  private final BusContext context;
  private final Signal host;
  private final boolean isSlaveChip;
  private final int floatsHigh;
  private final int dataPins;
  private final ResetInput reset;
  private final BusReceiver receiver;
  private final @Nullable SpikeFilter filter;
  private @Nullable CoreListener listener;
  private int levels;
  private int unknown;
  private int neverKnown;
  private int filtered;

  /** The serial clock shows edges that are none of a word's, so the core is kept deselected. */
  private boolean aligning;

  public BusInterface(BusContext context, boolean isSlaveChip) {
    super(context.simulation());
    Bus bus = context.pins().bus();
    this.context = context;
    this.isSlaveChip = isSlaveChip;
    host = context.pins().host();
    floatsHigh = Pins.idle(bus);
    dataPins = bus == Bus.I2C ? 0 : Pins.A0 | Pins.SDA | context.pins().dataMask();
    reset = new ResetInput(context, this::resetChanged);
    long spike = context.timing().limits().most(Limit.T_SW);
    filter = spike == 0 ? null : new SpikeFilter(context.simulation(), spike, this::filterChanged);
    receiver =
        switch (bus) {
          case SPI4, SPI3 -> new SerialReceiver(context, reset);
          case I2C -> new I2cReceiver(context, reset, filter == null ? 0 : filter.delay());
          default -> new ParallelReceiver(context, reset);
        };
    levels = floatsHigh;
    takeAsStart();
    task(this::pinsChanged, host);
  }

  public void setListener(CoreListener newListener) {
    listener = newListener;
  }

  /** The word that {@link CoreListener} last got, or would have. */
  public int coreLevels() {
    return (filtered & ~Pins.RST) | (reset.isActive() ? 0 : Pins.RST) | (aligning ? Pins.CS : 0);
  }

  /** Takes these as the levels a capture begins with, rather than as edges. */
  public void startFrom(CaptureStart start) {
    resolve(start.value(), start.unknown());
    receiver.join(start);
    takeAsStart();
    reset.startFrom((levels & Pins.RST) == 0);
  }

  /**
   * Unless the host changes a pin, the chip's outputs stay as they are before this time, which is
   * {@link Long#MAX_VALUE} if nothing is under way.
   */
  public long nextOutputChange() {
    long filtering = filter == null ? Long.MAX_VALUE : filter.passesAt();
    return Math.min(receiver.nextOutputChange(), Math.min(filtering, reset.takesEffectAt()));
  }

  /** Adds what holds only if the input ends here. */
  public void conclude(Findings findings, long at) {
    receiver.conclude(findings, at);
  }

  /** Whether this is all that looks at the pins, and it is taking transfers. */
  public boolean isSoleWatcher() {
    return listener == null && host.watchers() == 1 && !reset.isActive();
  }

  public void setWithoutEdges(int pins, int value) {
    levels = (levels & ~pins) | (value & pins);
    host.write((host.value() & ~pins) | (value & pins), host.unknown());
    context.simulation().settle();
  }

  public BusContext context() {
    return context;
  }

  /** So many data words, one every {@code period}, have just reached the chip without edges. */
  public void wordsPassed(int words, long period) {
    receiver.wordsPassed(words, period);
  }

  private void takeAsStart() {
    neverKnown = unknown;
    filtered = levels;
    receiver.startFrom(levels, unknown);
    noteAligning();
    if (filter != null) {
      filter.startFrom(levels);
    }
  }

  private void noteAligning() {
    aligning = (neverKnown & Pins.SCL & ~floatsHigh) != 0 || receiver.skipsClocks();
  }

  private void pinsChanged() {
    int levelsBefore = levels;
    int unknownBefore = unknown;
    resolve(host.value(), host.unknown());
    int changed = (levels ^ levelsBefore) | ((unknown ^ unknownBefore) & dataPins);
    // A serial clock's first known level is its idle level, not an edge.
    changed &= ~(neverKnown & Pins.SCL & ~floatsHigh);
    noteAligning();
    neverKnown &= unknown;
    if ((changed & Pins.RST) != 0) {
      reset.pinChanged((levels & Pins.RST) == 0);
    }
    if (filter == null) {
      filtered = levels;
      tellListener();
      receiver.changed(levels, changed, unknown);
    } else {
      filter.accept(levels);
    }
  }

  /** An x keeps the last level, as does a z where no pull-up can be expected. */
  private void resolve(int value, int unknownBits) {
    int ownValue = isSlaveChip ? withSlaveSelect(value) : value;
    unknown = isSlaveChip ? withSlaveSelect(unknownBits) : unknownBits;
    levels = (ownValue & ~unknown) | (unknown & (levels | (~ownValue & floatsHigh)));
  }

  private static int withSlaveSelect(int word) {
    return (word & ~Pins.CS) | ((word & Pins.CS_SLAVE) == 0 ? 0 : Pins.CS);
  }

  private void filterChanged(int next) {
    int changed = next ^ filtered;
    filtered = next;
    tellListener();
    context.findings().setLag(Objects.requireNonNull(filter).delay());
    receiver.changed(next, changed, 0);
    context.findings().setLag(0);
  }

  private void resetChanged() {
    receiver.abandon();
    tellListener();
  }

  private void tellListener() {
    if (listener != null) {
      listener.coreChanged(coreLevels());
    }
  }
}
