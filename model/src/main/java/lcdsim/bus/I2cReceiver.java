package lcdsim.bus;

import lcdsim.Pin;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;

/** The chip's side of I2C. The address's lowest bit is A0. */
final class I2cReceiver extends SimModule implements BusReceiver {
  private static final int ACKNOWLEDGE_BIT = 8;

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
  private I2cAddressing addressing;
  private I2cBursts bursts = new I2cBursts();
  private State state = State.IDLE;
  private long startedAt;
  private boolean beganInReset;
  private boolean hostAcknowledged;
  private boolean isFirstByte;
  private boolean hadBrokenByte;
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
    device = context.device();
    findings = context.findings();
    out = context.pins().slice(context.pins().chip(), Pin.SDA);
    timing = new I2cTiming(context.timing(), findings);
    addressing = new I2cAddressing(context);
  }

  @Override
  public void changed(int levels, int changed, int unknown, int undefined) {
    long now = now();
    boolean clockHigh = (levels & Pins.SCL) != 0;
    boolean clockEdge = (changed & Pins.SCL) != 0;
    boolean data = (levels & Pins.SDA) != 0;
    if (clockEdge && !clockHigh) {
      clockFell(now);
    }
    if ((changed & Pins.SDA) != 0) {
      if (clockEdge || !clockHigh) {
        timing.dataChanged(now, hostSends() && bits > 0);
      } else if (data) {
        timing.stop(now);
        endTransfer();
      } else {
        start(now);
      }
    }
    if (clockEdge && clockHigh) {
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
    return state == State.WRITE && (address & 1) != 0;
  }

  @Override
  public boolean hadOnlyWholeWords() {
    return !hadBrokenByte;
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
    bursts.conclude(end);
  }

  @Override
  public void restart() {
    addressing = new I2cAddressing(context);
    bursts = new I2cBursts();
    hadBrokenByte = false;
  }

  void noteOtherDevice(int otherAddress) {
    addressing.foreignAcknowledge(otherAddress, true);
  }

  private void start(long now) {
    endTransfer();
    reset.transferBegan();
    timing.start(now);
    bursts.transferBegan();
    startedAt = now;
    beganInReset = reset.isActive();
    isFirstByte = true;
    state = State.ADDRESS;
  }

  private void endTransfer() {
    // One rising SCL belongs to the STOP or repeated START itself.
    hadBrokenByte |= state != State.IDLE && (bits > 1 || state == State.ADDRESS);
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
      case WRITE -> {
        device.write((address & 1) != 0, word);
        bursts.bytesCame(now, (address & 1) != 0, 1);
        delivered();
      }
      case READ -> {
        replies.compare(answer, word, 0xFF);
        delivered();
      }
      default -> addressing.foreignByte(address);
    }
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
    if (!addressing.isOwn(address)) {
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
      answer = device.read((address & 1) != 0);
    }
  }

  private void pullLow(boolean pull) {
    out.write(0, pull ? 0 : 1);
  }
}
