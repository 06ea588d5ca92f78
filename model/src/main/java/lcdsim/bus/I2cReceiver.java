package lcdsim.bus;

import lcdsim.Pin;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Time;
import org.jspecify.annotations.Nullable;

/** The chip's side of I2C. A0 is the address's lowest bit, or comes in {@link ControlBytes}. */
final class I2cReceiver extends SimModule implements BusReceiver {
  private static final int ACKNOWLEDGE_BIT = 8;

  /** No host holds SCL high for this long within a transfer. */
  private static final long IDLE = Time.us(500);

  private enum State {
    IDLE,
    ADDRESS,
    WRITE,
    READ,
    OTHER_DEVICE
  }

  private final Device device;
  private final Findings findings;
  private final ResetInput reset;
  private final WordlessEdges wordless;
  private final CapturedReplies replies;
  private final I2cTiming timing;
  private final BusContext context;
  private final Signal out;
  private final long filterDelay;
  private final @Nullable SamplingCheck sampling;

  /** Null on a chip that takes A0 from the address. */
  private final @Nullable ControlBytes control;

  /** Whether a legal START or STOP can fall between two samples. */
  private final boolean conditionsMayHide;

  /** Whether a repeated START can do so with its clock pulse, which leaves the bytes whole. */
  private final boolean startsMayVanish;

  private boolean busIsFree;
  private boolean mayHaveStopped;
  private long roseAt;
  private long lastPeriod;
  private I2cAddressing addressing;
  private I2cBursts bursts = new I2cBursts();
  private State state = State.IDLE;
  private long startedAt;
  private boolean beganInReset;
  private boolean hostAcknowledged;
  private boolean isFirstByte;
  private long wordsInTransfer;
  private long transfers;
  private long brokenTransfers;
  private boolean lostBits;
  private int address;
  private int bits;

  /** The bits on the wire. */
  private int word;

  /** What the chip sends in a read. */
  private int answer;

  I2cReceiver(BusContext context, SharedChecks checks, long filterDelay) {
    super(context.simulation());
    this.context = context;
    this.filterDelay = filterDelay;
    reset = checks.reset();
    wordless = checks.wordless();
    replies = checks.replies();
    sampling = checks.sampling();
    Limits limits = context.timing().limits();
    conditionsMayHide =
        context.timing().samplePs() > Math.min(limits.min(Limit.T_HD_STA), limits.min(Limit.T_BUF));
    startsMayVanish =
        context.timing().samplePs() > limits.min(Limit.T_SU_STA) + limits.min(Limit.T_HD_STA);
    device = context.device();
    findings = context.findings();
    out = context.pins().slice(context.pins().chip(), Pin.SDA);
    timing = new I2cTiming(context.timing(), findings);
    addressing = new I2cAddressing(context);
    control = device.takesA0FromI2cAddress() ? null : new ControlBytes(findings);
  }

  @Override
  public void changed(int levels, int changed, int unknown, int undefined) {
    long now = now();
    boolean clockHigh = (levels & Pins.SCL) != 0;
    boolean clockEdge = (changed & Pins.SCL) != 0;
    boolean data = (levels & Pins.SDA) != 0;
    boolean dataEdge = (changed & Pins.SDA) != 0;
    if (clockEdge && !clockHigh && dataEdge && !data && hidesAStart(now)) {
      start(now);
      clockFell(now);
      return;
    }
    if (clockEdge && !clockHigh) {
      busIsFree = false;
      clockFell(now);
    }
    if (dataEdge) {
      if (clockEdge || !clockHigh) {
        timing.dataChanged(now, hostSends() && bits > 0);
      } else if (data) {
        timing.stop(now);
        busIsFree = true;
        endTransfer();
      } else {
        start(now);
      }
    }
    if (clockEdge && clockHigh) {
      mayHaveStopped = dataEdge && data && bits == 0;
      lastPeriod = now - roseAt;
      roseAt = now;
      clockRose(now, data);
    }
  }

  @Override
  public void wordsPassed(int words, long period) {
    timing.shift(words * period);
    bursts.bytesCame(now(), true, words);
  }

  @Override
  public boolean isInStep() {
    return state == State.WRITE
        && (control == null ? (address & 1) != 0 : control.isInDataStream());
  }

  @Override
  public boolean hadOnlyWholeWords() {
    return brokenTransfers == 0 && !seemsToHaveMissedACondition() && !startsMayVanish;
  }

  @Override
  public boolean hadMostlyWholeWords() {
    return 2 * brokenTransfers <= transfers;
  }

  /** A hidden START shifts the bytes, which may show only as the transfer ends. */
  @Override
  public long wordsInDoubt() {
    return conditionsMayHide && state == State.WRITE ? wordsInTransfer : 0;
  }

  @Override
  public void abandon() {
    state = State.IDLE;
    bits = 0;
    timing.ignoreTransfer();
    out.release();
  }

  @Override
  public void conclude(Findings end, long at) {
    addressing.conclude(end, at);
    if (sampling != null && seemsToHaveMissedACondition()) {
      sampling.reportHiddenCondition(end, at);
    }
    bursts.conclude(end);
  }

  @Override
  public void restart() {
    addressing = new I2cAddressing(context);
    bursts = new I2cBursts();
    transfers = 0;
    brokenTransfers = 0;
    lostBits = false;
  }

  void noteOtherDevice(int otherAddress) {
    addressing.foreignAcknowledge(otherAddress, true);
  }

  /**
   * Whether SDA and SCL falling in one sample are a START. They are on a free bus, and after a long
   * pause that began with both rising in one sample, which then was a STOP.
   */
  private boolean hidesAStart(long now) {
    return conditionsMayHide
        && (busIsFree || (mayHaveStopped && now - roseAt > lastPeriod) || now - roseAt > IDLE);
  }

  /** A START or a STOP that no sample shows shifts the bytes after it, which breaks them. */
  private boolean seemsToHaveMissedACondition() {
    return conditionsMayHide && (lostBits || addressing.missesSomeAcknowledges());
  }

  private void start(long now) {
    busIsFree = false;
    endTransfer();
    reset.transferBegan();
    timing.start(now);
    bursts.transferBegan();
    if (control != null) {
      control.transferBegan();
    }
    startedAt = now;
    wordsInTransfer = 0;
    beganInReset = reset.isActive();
    isFirstByte = true;
    state = State.ADDRESS;
  }

  private void endTransfer() {
    // One rising SCL belongs to the STOP or repeated START itself.
    if (state != State.IDLE) {
      transfers++;
      brokenTransfers += bits > 1 || state == State.ADDRESS ? 1 : 0;
      lostBits |= bits > 1;
    }
    if (state == State.WRITE && bits > 1 && bits < ACKNOWLEDGE_BIT) {
      wordless.mayBegin();
      device.transferDropped();
      findings.report(
          Rule.PARTIAL_BYTE,
          "",
          "the transfer ended after " + (bits - 1) + " of 8 bits, which are lost",
          "Change SDA only while SCL is low.");
    }
    abandon();
  }

  private boolean hostSends() {
    return (state == State.ADDRESS || state == State.WRITE) && bits < ACKNOWLEDGE_BIT;
  }

  private void clockRose(long now, boolean data) {
    timing.clockRose(now, hostSends());
    if (state == State.IDLE) {
      return;
    }
    word = bits < ACKNOWLEDGE_BIT ? ((word << 1) & 0xFF) | (data ? 1 : 0) : word;
    if (++bits == ACKNOWLEDGE_BIT) {
      byteCame(now);
    } else if (bits > ACKNOWLEDGE_BIT) {
      acknowledgeCame(now, !data);
    }
  }

  private void byteCame(long now) {
    switch (state) {
      case ADDRESS -> matchAddress(now);
      case WRITE -> byteWritten(now);
      case READ -> {
        replies.compare(answer, word, 0xFF);
        delivered();
      }
      default -> addressing.foreignByte(address);
    }
  }

  private void byteWritten(long now) {
    if (control != null && control.take(word)) {
      addressing.byteFollowed(address);
      bursts.controlByteCame();
      return;
    }
    boolean a0 = control == null ? (address & 1) != 0 : control.a0();
    device.write(a0, word);
    wordsInTransfer++;
    bursts.bytesCame(now, a0, 1);
    delivered();
  }

  private void delivered() {
    addressing.byteFollowed(address);
    wordless.wordDelivered();
  }

  private void acknowledgeCame(long now, boolean low) {
    hostAcknowledged = low;
    if (state == State.OTHER_DEVICE && isFirstByte) {
      addressing.foreignAcknowledge(address, low);
    } else if (state == State.ADDRESS || state == State.WRITE) {
      addressing.ownAcknowledge(now - filterDelay, low);
      if (low) {
        replies.chipShows();
      }
    }
    isFirstByte = false;
  }

  private void matchAddress(long now) {
    address = word >> 1;
    if (!device.answersI2cAddress(address)) {
      state = State.OTHER_DEVICE;
      addressing.foreignByte(address);
      device.transferDropped();
      timing.isFor(address);
    } else if (beganInReset) {
      reset.transferLost(now - filterDelay);
      abandon();
    } else {
      addressing.chipAddressed();
      reset.checkReadyAt(startedAt - filterDelay, startedAt);
      timing.isForChip();
    }
  }

  private void clockFell(long now) {
    timing.clockFell(now);
    if (bits > ACKNOWLEDGE_BIT) {
      nextByte();
    }
    if (state == State.IDLE || state == State.OTHER_DEVICE) {
      return;
    }
    if (bits == ACKNOWLEDGE_BIT) {
      pullLow(state != State.READ);
    } else if (state == State.READ && answer == Device.UNKNOWN) {
      out.write(1, 1);
    } else {
      pullLow(state == State.READ && (answer & (0x80 >> bits)) == 0);
    }
  }

  private void nextByte() {
    bits = 0;
    if (state == State.ADDRESS) {
      state = (word & 1) == 0 ? State.WRITE : State.READ;
    } else if (state == State.READ && !hostAcknowledged) {
      state = State.IDLE;
      out.release();
    }
    if (state == State.READ) {
      answer = device.read(control != null || (address & 1) != 0);
    }
  }

  private void pullLow(boolean pull) {
    out.write(0, pull ? 0 : 1);
  }
}
