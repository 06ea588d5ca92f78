package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.Bus;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** The chip's side of 4-line and 3-line SPI. */
final class SerialReceiver extends SimModule implements BusReceiver {
  private final Device device;
  private final SerialReply reply;
  private final WordlessEdges wordless;
  private final @Nullable SamplingCheck sampling;
  private final EarlyA0Check earlyA0;
  private final long samplePs;
  private final Findings findings;
  private final ResetInput reset;

  private final SpiModeCheck modeCheck;
  private final int wordBits;
  private final int addressPin;

  private final Gauge period;
  private final Gauge high;
  private final Gauge low;
  private final Gauge addressSetup;
  private final Gauge addressHold;
  private final Gauge dataSetup;
  private final Gauge dataHold;
  private final Gauge selectSetup;
  private final Gauge selectHold;
  private final Gauge lowBeforeDeselect;
  private final Gauge deselected;

  private long selectedAt = NEVER;
  private long deselectedAt = NEVER;
  private long dataChangedAt = NEVER;
  private long addressChangedAt = NEVER;

  // The next four are NEVER once they have nothing more to be measured against.
  private long roseAt = NEVER;
  private long fellAt = NEVER;
  private long dataSampledAt = NEVER;
  private long addressSampledAt = NEVER;

  private boolean selected;
  private boolean wordsAreMarked = true;
  private boolean hadPartialWord;
  private boolean followsReply;
  private boolean undefinedInWord;
  private long lastPeriod;
  private int strayClocks;
  private int bits;
  private int word;
  private long clocksInSelection;

  SerialReceiver(BusContext context, SharedChecks checks) {
    super(context.simulation());
    reset = checks.reset();
    wordless = checks.wordless();
    sampling = checks.sampling();
    samplePs = context.timing().samplePs();
    device = context.device();
    reply = new SerialReply(context, checks.replies());
    findings = context.findings();
    earlyA0 = new EarlyA0Check(findings);
    boolean fourLine = context.pins().bus() == Bus.SPI4;
    wordBits = Pins.serialWordBits(context.pins().bus());
    addressPin = fourLine ? Pins.A0 : 0;
    TimingChecker timing = context.timing();
    modeCheck = new SpiModeCheck(timing, findings);
    period = timing.atLeast(Limit.T_SCYC);
    high = timing.atLeast(Limit.T_SHW);
    low = timing.atLeast(Limit.T_SLW);
    addressSetup = timing.atLeast(Limit.T_SAS);
    addressHold = timing.atLeast(Limit.T_SAH);
    dataSetup = timing.atLeast(Limit.T_SDS);
    dataHold = timing.atLeast(Limit.T_SDH);
    selectSetup = timing.atLeast(Limit.T_CSS);
    selectHold = timing.atLeast(Limit.T_CSH);
    lowBeforeDeselect = timing.atLeast(Limit.T_SCC);
    boolean namedCsw = timing.limits().find(Limit.T_CSW, false).isPresent();
    deselected = timing.atLeast(namedCsw ? Limit.T_CSW : Limit.T_CHW);
  }

  @Override
  public void join(CaptureStart start) {
    strayClocks = start.strayClocks();
    wordsAreMarked = !start.labels().of(Pins.CS).isEmpty();
  }

  @Override
  public void startFrom(int levels, int unknown) {
    selected = (levels & Pins.CS) == 0;
    strayClocks = selected ? strayClocks : 0;
    modeCheck.clockIdles((levels & Pins.SCL) != 0);
  }

  @Override
  public boolean skipsClocks() {
    return strayClocks > 0;
  }

  @Override
  public void changed(int levels, int changed, int unknown, int undefined) {
    long now = now();
    boolean clockHigh = (levels & Pins.SCL) != 0;
    boolean clockEdge = (changed & Pins.SCL) != 0;
    if (clockEdge && !clockHigh && selected) {
      clockFell(now);
    }
    if ((changed & Pins.SDA) != 0) {
      dataHold.measure(now - dataSampledAt);
      if (bits > 0) {
        modeCheck.dataChanged(clockEdge && clockHigh ? 0 : now - dataSampledAt, clockHigh);
      }
      dataSampledAt = NEVER;
      dataChangedAt = now;
    }
    if ((changed & addressPin) != 0) {
      addressHold.measure(now - addressSampledAt);
      addressSampledAt = NEVER;
      addressChangedAt = now;
      // In the sample of the eighth clock, the change may well have come after it.
      boolean mayFollowWord = samplePs > 0 && bits == wordBits - 1 && clockEdge && clockHigh;
      earlyA0.a0Changed(now, (levels & Pins.A0) != 0, bits > 0 && !mayFollowWord);
    }
    if ((changed & ~levels & Pins.CS) != 0) {
      select(now, clockHigh != clockEdge);
    }
    if (clockEdge && clockHigh && selected) {
      clockRose(now, levels, unknown);
    }
    if ((changed & levels & Pins.CS) != 0) {
      deselect(now);
    }
  }

  @Override
  public void wordsPassed(int words, long wordPeriod) {
    roseAt += words * wordPeriod;
    fellAt += words * wordPeriod;
    dataSampledAt = roseAt;
    addressSampledAt = roseAt;
    clocksInSelection += (long) words * wordBits;
  }

  @Override
  public void abandon() {
    bits = 0;
    strayClocks = 0;
    clocksInSelection = 0;
    followsReply = false;
    undefinedInWord = false;
    reply.release();
  }

  /** After a lost clock, the words on the wires are not those that the chip takes. */
  @Override
  public boolean isInStep() {
    return bits == 0;
  }

  @Override
  public int clocksToWordEnd() {
    return wordBits - bits;
  }

  @Override
  public boolean hadOnlyWholeWords() {
    return wordsAreMarked && !hadPartialWord && !earlyA0.mayStemFromLostClocks();
  }

  @Override
  public void restart() {
    hadPartialWord = false;
    earlyA0.restart();
    modeCheck.restart();
  }

  @Override
  public long clockPeriod() {
    return lastPeriod;
  }

  /**
   * Whether a clock has sampled a bit at this instant, and no check is waiting for more evidence.
   */
  boolean hasJustSampled() {
    return dataSampledAt == now()
        && selected
        && !reset.isActive()
        && reply.isIdle()
        && !modeCheck.hasSuspicion();
  }

  /** Clocks that end no word have shifted in those bits. Their intervals have been checked. */
  void clocksPassed(int clocks, int newBits, long lastRise, long lastRisePeriod) {
    bits += clocks;
    clocksInSelection += clocks;
    word = (word << clocks) | newBits;
    roseAt = lastRise;
    dataSampledAt = lastRise;
    lastPeriod = lastRisePeriod;
  }

  /** The clock last fell, and the data last changed, at those times, each NEVER if it did not. */
  void edgesPassed(long lastFall, long lastDataChange) {
    fellAt = Math.max(fellAt, lastFall);
    dataChangedAt = Math.max(dataChangedAt, lastDataChange);
    dataSampledAt = lastDataChange > dataSampledAt ? NEVER : dataSampledAt;
  }

  private void select(long now, boolean clockIdlesHigh) {
    wordless.mayBegin();
    selected = true;
    selectedAt = now;
    deselected.measure(now - deselectedAt);
    modeCheck.clockIdles(clockIdlesHigh);
  }

  private void deselect(long now) {
    selectHold.measure(now - roseAt);
    lowBeforeDeselect.measure(now - fellAt);
    period.endRun();
    earlyA0.deselected();
    // A byte-wide SPI unit clocks on past the end of a reply.
    if (bits > 0 && !followsReply && !reset.isActive()) {
      reportPartialWord(now);
    }
    selected = false;
    deselectedAt = now;
    roseAt = NEVER;
    fellAt = NEVER;
    reply.drop();
    abandon();
  }

  private void clockFell(long now) {
    high.measure(now - roseAt);
    fellAt = now;
    reply.clockFell();
  }

  private void clockRose(long now, int levels, int unknown) {
    if (reset.isActive()) {
      if (++bits == wordBits) {
        bits = 0;
        reset.transferLost(now);
      }
      return;
    }
    if (bits == 0 && reply.isBetweenBytes()) {
      reset.accessBegan();
    }
    if (roseAt == NEVER) {
      selectSetup.measure(now - selectedAt);
    }
    period.measurePeriod(roseAt, now);
    low.measure(now - fellAt);
    long sinceLastClock = now - roseAt;
    roseAt = now;
    if (reply.isDriving()) {
      followsReply = true;
      if (reply.clockRose(levels, unknown)) {
        wordless.wordDelivered();
      }
    } else if (strayClocks > 0) {
      strayClocks--;
    } else {
      lastPeriod = bits == 0 ? lastPeriod : sinceLastClock;
      sampleBit(now, levels, unknown);
    }
  }

  private void sampleBit(long now, int levels, int unknown) {
    dataSetup.measure(now - dataChangedAt);
    dataSampledAt = now;
    clocksInSelection++;
    word = (word << 1) | ((levels & Pins.SDA) == 0 ? 0 : 1);
    boolean last = ++bits == wordBits;
    undefinedInWord |= (unknown & (last ? Pins.SDA | addressPin : Pins.SDA)) != 0;
    if (last) {
      endWord(now, addressPin == 0 ? (word & 0x100) != 0 : (levels & Pins.A0) != 0);
    }
  }

  private void endWord(long now, boolean a0) {
    if (undefinedInWord) {
      BusReceiver.reportUndefined(findings);
    }
    bits = 0;
    followsReply = false;
    undefinedInWord = false;
    addressSetup.measure(now - addressChangedAt);
    addressSampledAt = now;
    modeCheck.wordEnded();
    earlyA0.wordEnded(a0, word & 0xFF);
    device.write(a0, word & 0xFF);
    wordless.wordDelivered();
  }

  /** An SPI unit that sends only bytes fills up the last one of its 9-bit words with equal bits. */
  private boolean endsInPadding() {
    int allOnes = (1 << bits) - 1;
    return clocksInSelection > wordBits
        && clocksInSelection % Byte.SIZE == 0
        && bits < Byte.SIZE
        && ((word & allOnes) == 0 || (word & allOnes) == allOnes);
  }

  private void reportPartialWord(long now) {
    device.transferDropped();
    if (endsInPadding()) {
      findings.note("9-bit words are padded to whole bytes; deselect drops the padding");
      return;
    }
    if (clocksInSelection == 1 && wordless.words() == 0) {
      findings.report(
          Rule.PARTIAL_BYTE,
          Severity.WARNING,
          "",
          "one clock comes in a selection of its own before the first word; deselect drops it",
          "This is harmless as the pins are set up. Keep the chip deselected until then.");
      return;
    }
    hadPartialWord = true;
    if (sampling != null) {
      sampling.wordWentWrongIn(now - selectedAt);
    }
    int otherBits = wordBits == 8 ? 9 : 8;
    String hint =
        clocksInSelection % otherBits == 0
            ? "These look like "
                + otherBits
                + "-bit words, but this bus takes "
                + wordBits
                + "-bit words; check the word size and the chip's interface straps."
            : "Keep the chip selected until the last bit has left the SPI unit; DMA ends earlier.";
    findings.report(
        Rule.PARTIAL_BYTE,
        "",
        "deselected after " + bits + " of " + wordBits + " bits, which are lost",
        hint);
  }
}
