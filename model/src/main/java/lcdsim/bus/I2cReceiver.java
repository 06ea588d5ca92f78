package lcdsim.bus;

import static lcdsim.check.timing.TimingChecker.NEVER;

import lcdsim.Pin;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.Gauge;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;

/** The chip's side of I2C. The address's lowest bit is A0. */
final class I2cReceiver extends SimModule implements BusReceiver {
  private static final int ACKNOWLEDGE_BIT = 8;

  private enum State {
    /** Not addressed: waiting for a START. */
    ASIDE,
    ADDRESS,
    WRITE,
    READ
  }

  private final Device device;
  private final Findings findings;
  private final ResetInput reset;
  private final Signal out;
  private final long filterDelay;
  private final long[] foreignBytes = new long[128];

  private final Gauge period;
  private final Gauge low;
  private final Gauge high;
  private final Gauge busFree;
  private final Gauge dataSetup;
  private final Gauge dataHoldLeast;
  private final Gauge dataHoldMost;
  private final Gauge startSetup;
  private final Gauge startHold;
  private final Gauge stopSetup;

  private long roseAt = NEVER;
  private long fellAt = NEVER;
  private long dataChangedAt = NEVER;
  private long startedAt = NEVER;
  private long stoppedAt = NEVER;
  private long lastClockAt = NEVER;

  private State state = State.ASIDE;
  private boolean busy;
  private boolean everAddressed;
  private boolean masterAcknowledged;
  private int address = -1;
  private int bits;
  private int word;

  I2cReceiver(BusContext context, ResetInput reset, long filterDelay) {
    super(context.simulation());
    this.reset = reset;
    this.filterDelay = filterDelay;
    device = context.device();
    findings = context.findings();
    out = context.pins().slice(context.pins().chip(), Pin.SDA);
    TimingChecker timing = context.timing();
    period = timing.atLeast(Limit.F_SCL);
    low = timing.atLeast(Limit.T_LOW);
    high = timing.atLeast(Limit.T_HIGH);
    busFree = timing.atLeast(Limit.T_BUF);
    dataSetup = timing.atLeast(Limit.T_SU_DATA);
    dataHoldLeast = timing.atLeast(Limit.T_HD_DATA);
    dataHoldMost = timing.atMost(Limit.T_HD_DATA);
    startSetup = timing.atLeast(Limit.T_SU_STA);
    startHold = timing.atLeast(Limit.T_HD_STA);
    stopSetup = timing.atLeast(Limit.T_SU_STO);
  }

  @Override
  public void changed(int levels, int changed, int unknown) {
    long now = now();
    boolean clockHigh = (levels & Pins.SCL) != 0;
    boolean clockEdge = (changed & Pins.SCL) != 0;
    boolean data = (levels & Pins.SDA) != 0;
    if (clockEdge && !clockHigh) {
      clockFell(now);
    }
    if ((changed & Pins.SDA) != 0) {
      if (clockEdge || !clockHigh) {
        dataChanged(now);
      } else if (data) {
        stop(now);
      } else {
        start(now);
      }
    }
    if (clockEdge && clockHigh) {
      clockRose(now, data);
    }
  }

  @Override
  public void abandon() {
    state = State.ASIDE;
    bits = 0;
    address = -1;
    out.release();
  }

  @Override
  public void conclude(Findings end, long at) {
    int busiest = 0;
    for (int other = 1; other < foreignBytes.length; other++) {
      busiest = foreignBytes[other] > foreignBytes[busiest] ? other : busiest;
    }
    // Other devices may share the bus, so foreign addresses alone are no fault.
    if (!everAddressed && foreignBytes[busiest] > 0) {
      int own = device.i2cAddress();
      end.reportState(
          at,
          Rule.I2C_ADDRESS,
          "",
          "no transfer addressed the chip; most went to " + Units.hex(busiest),
          "Send commands to "
              + Units.hex(own)
              + " and data to "
              + Units.hex(own + 1)
              + " (7-bit addresses), or give the board's SA0 and SA1 straps.");
    }
  }

  private void start(long now) {
    endTransfer();
    if (!reset.isActive()) {
      reset.accessBegan(now - filterDelay);
    }
    if (busy) {
      startSetup.measure(now - roseAt);
    } else {
      busFree.measure(now - stoppedAt);
    }
    busy = true;
    startedAt = now;
    state = State.ADDRESS;
  }

  private void stop(long now) {
    if (state != State.ASIDE) {
      stopSetup.measure(now - roseAt);
    }
    endTransfer();
    busy = false;
    stoppedAt = now;
  }

  private void endTransfer() {
    // One rising SCL belongs to the STOP or repeated START itself.
    if (state == State.WRITE && bits > 1 && bits < ACKNOWLEDGE_BIT) {
      device.transferDropped();
      findings.report(
          Rule.PARTIAL_BYTE,
          "",
          "the transfer ended after " + (bits - 1) + " of 8 bits, which are lost",
          "Change SDA only while SCL is low.");
    }
    lastClockAt = NEVER;
    abandon();
  }

  private void dataChanged(long now) {
    if (masterSends() && bits > 0 && dataChangedAt < fellAt) {
      dataHoldLeast.measure(now - fellAt);
      dataHoldMost.measure(now - fellAt);
    }
    dataChangedAt = now;
  }

  private boolean masterSends() {
    return (state == State.ADDRESS || state == State.WRITE) && bits < ACKNOWLEDGE_BIT;
  }

  private void clockRose(long now, boolean data) {
    roseAt = now;
    if (state == State.ASIDE) {
      countForeignBit();
      return;
    }
    period.measurePeriod(now - lastClockAt);
    lastClockAt = now;
    low.measure(now - fellAt);
    if (masterSends()) {
      dataSetup.measure(now - dataChangedAt);
      word = ((word << 1) & 0xFF) | (data ? 1 : 0);
    }
    masterAcknowledged = !data;
    if (++bits == ACKNOWLEDGE_BIT && state == State.WRITE) {
      device.write((address & 1) != 0, word);
    } else if (bits == ACKNOWLEDGE_BIT && state == State.ADDRESS) {
      matchAddress();
    }
  }

  private void matchAddress() {
    address = word >> 1;
    if ((address & ~1) != device.i2cAddress()) {
      foreignBytes[address]++;
      state = State.ASIDE;
    } else if (reset.isActive()) {
      reset.transferLost();
      abandon();
    } else {
      everAddressed = true;
    }
  }

  private void countForeignBit() {
    if (address >= 0 && ++bits % (ACKNOWLEDGE_BIT + 1) == 0) {
      bits = 0;
      foreignBytes[address]++;
    }
  }

  private void clockFell(long now) {
    fellAt = now;
    if (state == State.ASIDE) {
      return;
    }
    if (startedAt != NEVER) {
      startHold.measure(now - startedAt);
      startedAt = NEVER;
    } else {
      high.measure(now - roseAt);
    }
    if (bits > ACKNOWLEDGE_BIT) {
      nextByte();
    }
    if (bits == ACKNOWLEDGE_BIT) {
      pullLow(state != State.READ);
    } else if (state == State.READ && word == Device.UNKNOWN) {
      out.write(1, 1);
    } else {
      pullLow(state == State.READ && (word & (0x80 >> bits)) == 0);
    }
  }

  private void nextByte() {
    bits = 0;
    if (state == State.ADDRESS) {
      state = (word & 1) == 0 ? State.WRITE : State.READ;
    } else if (state == State.READ && !masterAcknowledged) {
      abandon();
    }
    if (state == State.READ) {
      word = device.read((address & 1) != 0);
    }
  }

  private void pullLow(boolean pull) {
    out.write(0, pull ? 0 : 1);
  }
}
