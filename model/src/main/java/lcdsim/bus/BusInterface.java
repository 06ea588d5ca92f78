package lcdsim.bus;

import java.util.Objects;
import lcdsim.Bus;
import lcdsim.check.Findings;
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
  private final int boardPins;
  private final WordlessEdges wordless;
  private final RunStart runStart;
  private final ResetInput reset;
  private final CapturedReplies replies;
  private final @Nullable SamplingCheck sampling;
  private final BusReceiver receiver;
  private final @Nullable SpikeFilter filter;
  private final Bypass bypass;
  private @Nullable CoreListener listener;
  private @Nullable SharedSelectCheck sharedSelect;
  private @Nullable PinRecording recording;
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
    boardPins = ~Pins.spareOf(bus);
    wordless = new WordlessEdges(context);
    runStart = context.runStart();
    reset = new ResetInput(context, wordless, this::resetChanged);
    replies = new CapturedReplies(context);
    sampling = context.timing().samplePs() == 0 ? null : new SamplingCheck(context);
    SharedChecks checks = new SharedChecks(reset, wordless, replies, sampling);
    long filterDelay = context.timing().limits().spikeFilterDelay();
    filter = filterDelay == 0 ? null : new SpikeFilter(context, filterDelay, this::filterChanged);
    receiver =
        switch (bus) {
          case SPI4, SPI3 -> new SerialReceiver(context, checks);
          case I2C -> new I2cReceiver(context, checks, filterDelay);
          default -> new ParallelReceiver(context, checks);
        };
    runStart.onRestart(this::restart);
    bypass = new Bypass(this);
    levels = floatsHigh;
    takeAsStart();
    task(() -> take(host.value(), host.unknown()), host);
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
    if (start.labels().spare() != 0 && context.pins().bus() != Bus.I2C && !isSlaveChip) {
      sharedSelect = new SharedSelectCheck(context, wordless, receiver, start);
    }
    if (recording != null) {
      recording.startFrom(start);
    }
  }

  /** Keeps the first pin changes from now on. Words that pass without edges end the recording. */
  public PinRecording record() {
    PinRecording started = new PinRecording();
    started.add(now(), host.value(), host.unknown());
    recording = started;
    return started;
  }

  /** The input has ended, so no word will come to confirm what is provisional. */
  public void inputEnded() {
    if (reset.isActive()) {
      wordless.endInValidReset();
    }
    context.findings().confirm();
    context.findings().releaseAnnouncements();
  }

  /**
   * Unless the host changes a pin, the chip's outputs stay as they are before this time, which is
   * {@link Long#MAX_VALUE} if nothing is under way.
   */
  public long nextOutputChange() {
    long filtering = filter == null ? Long.MAX_VALUE : filter.passesAt();
    return Math.min(receiver.nextOutputChange(), Math.min(filtering, reset.takesEffectAt()));
  }

  /** The least number of clocks or strobes after which the next word is complete. */
  public int clocksToWordEnd() {
    return receiver.clocksToWordEnd();
  }

  /** Whether the words themselves show that no clock was lost. */
  public boolean hadOnlyWholeWords() {
    return receiver.hadOnlyWholeWords();
  }

  public boolean hadMostlyWholeWords() {
    return receiver.hadMostlyWholeWords();
  }

  /** How many of the latest words may belong to another transfer, whose start no sample shows. */
  public long wordsInDoubt() {
    return receiver.wordsInDoubt();
  }

  /** The input says that another I2C device answers at that address, which no wire shows. */
  public void noteOtherDevice(int address) {
    if (receiver instanceof I2cReceiver i2c) {
      i2c.noteOtherDevice(address);
    }
  }

  /** Adds what holds only if the input ends here. */
  public void conclude(Findings findings, long at) {
    reset.reportLostWords(findings);
    replies.conclude(findings);
    receiver.conclude(findings, at);
  }

  public Bypass bypass() {
    return bypass;
  }

  public BusContext context() {
    return context;
  }

  boolean hasListener() {
    return listener != null;
  }

  boolean isInReset() {
    return reset.isActive();
  }

  void cutRecording() {
    if (recording != null) {
      recording.cut();
      recording = null;
    }
  }

  BusReceiver receiver() {
    return receiver;
  }

  @Nullable SamplingCheck sampling() {
    return sampling;
  }

  /** Whether every pin has a level, and only the receiver needs to see each edge. */
  boolean isSettled() {
    return (unknown | neverKnown) == 0 && !aligning && recording == null && !runStart.needsEdges();
  }

  /** Those pins have come to these levels, and the receiver knows. */
  void assume(int pins, int value) {
    levels = (levels & ~pins) | (value & pins);
    filtered = levels;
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

  /** The host's pins have these levels now. */
  void take(int value, int unknownBits) {
    if (recording != null) {
      recording.add(now(), value, unknownBits);
      recording = recording.isCut() ? null : recording;
    }
    if (sharedSelect != null) {
      sharedSelect.changed(value | unknownBits);
    }
    int levelsBefore = levels;
    int unknownBefore = unknown;
    resolve(value, unknownBits);
    int changed = (levels ^ levelsBefore) | ((unknown ^ unknownBefore) & dataPins);
    // A serial clock's first known level is its idle level, not an edge.
    changed &= ~(neverKnown & Pins.SCL & ~floatsHigh);
    noteAligning();
    neverKnown &= unknown;
    if (sampling != null && changed != 0 && !reset.isActive()) {
      sampling.changed(now(), levels, changed);
    }
    if ((changed & Pins.RST) != 0) {
      reset.pinChanged((levels & Pins.RST) == 0);
    }
    if (!isSlaveChip) {
      runStart.pinsChanged(levels, changed & ~Pins.CL);
    }
    if (filter == null) {
      filtered = levels;
      tellListener();
      receiver.changed(levels, changed, unknown, unknown & value);
    } else {
      filter.accept(levels);
    }
  }

  /** An x keeps the last level, as does a z where no pull-up can be expected. */
  private void resolve(int value, int unknownBits) {
    int ownValue = (isSlaveChip ? withSlaveSelect(value) : value) & boardPins;
    unknown = (isSlaveChip ? withSlaveSelect(unknownBits) : unknownBits) & boardPins;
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
    receiver.changed(next, changed, 0, 0);
    context.findings().setLag(0);
  }

  private void restart() {
    receiver.restart();
    replies.restart();
    if (sampling != null) {
      sampling.restart();
    }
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
