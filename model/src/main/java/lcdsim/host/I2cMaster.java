package lcdsim.host;

import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.ControlBytes;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.check.timing.Limit;
import lcdsim.io.InputException;
import lcdsim.kernel.Time;
import org.jspecify.annotations.Nullable;

/** An I2C master. It carries on after a missing acknowledge, as most display drivers do. */
final class I2cMaster extends BusMaster {
  /** The hold time that I2C devices commonly give. */
  private static final long USUAL_DATA_HOLD = Time.ns(300);

  private static final int NO_TRANSFER = -1;

  private final Device device;
  private int commandAddress;

  /** The caller gives the bytes as they are on the wire, so the master adds no control byte. */
  private boolean verbatim;

  private long high;
  private long low;
  private long dataHold;

  /** The first byte of the open transfer: address and direction. */
  private int header = NO_TRANSFER;

  private boolean transferA0;

  private boolean owesAcknowledge;
  private long fellAt;
  private long freeAt;

  I2cMaster(BusContext context, BusInterface chipSide) {
    super(context, chipSide);
    device = context.device();
    commandAddress = device.i2cAddress();
  }

  @Override
  void retime() {
    MasterTiming.Cycle cycle =
        timing.cycle(Limit.F_SCL, Limit.T_HIGH, Limit.T_LOW, MasterTiming.GUARD, 0);
    high = cycle.active();
    low = cycle.pause();
    dataHold = timing.of(Limit.T_HD_DATA, Math.min(USUAL_DATA_HOLD, low / 3));
    steadyBurst.setShape(shapeOfData());
  }

  /**
   * From the rising edge of one acknowledge to that of the next. The chip pulls SDA low, and lets
   * it go, when a falling edge has passed its spike filter.
   */
  private @Nullable WordShape shapeOfData() {
    long bit = high + low;
    long answer = filterDelay();
    if (answer >= dataHold) {
      return null; // The chip's changes of SDA do not fall between the master's edges.
    }
    WordShape shape = new WordShape(9 * bit);
    for (int clock = 0; clock < 9; clock++) {
      long fall = clock * bit + high;
      shape.set(fall, Pins.SCL, false);
      if (clock < Byte.SIZE) {
        shape.drive(fall + dataHold, Pins.SDA, 7 - clock);
      }
      shape.set(fall + low, Pins.SCL, true);
    }
    shape.set(high + answer, Pins.SDA, true);
    shape.set(8 * bit + high + answer, Pins.SDA, false);
    return shape;
  }

  @Override
  public void setI2cAddress(int address) {
    deselect();
    commandAddress = address;
    verbatim = false;
  }

  @Override
  public void beginVerbatimI2c(int address) {
    setI2cAddress(address);
    verbatim = true;
  }

  @Override
  void writeEdges(boolean a0, int value) {
    boolean continues = a0 && isWritingData();
    open(a0, 0);
    steadyBurst.wordBegins();
    send(value);
    steadyBurst.wordEnded(value, continues, value != 0 && value != 0xFF);
  }

  @Override
  int repeatData(int[] values, int from, int to) {
    int end = isWritingData() ? steadyBurst.endOfRepeatable(values, from, to) : from;
    if (end == from) {
      return 0;
    }
    // It is now the rising edge of an acknowledge. The chip has a byte once its eighth has passed
    // the spike filter.
    long bit = high + low;
    int words = steadyBurst.repeat(8 * bit + filterDelay(), 9 * bit, values, from, end);
    fellAt += 9 * bit * words;
    queue.postpone(9 * bit * words);
    return words;
  }

  private boolean isWritingData() {
    return header != NO_TRANSFER && (header & 1) == 0 && transferA0;
  }

  private long filterDelay() {
    return timing.limits().spikeFilterDelay();
  }

  /** Traffic for another device gets none. */
  private boolean addsControlBytes() {
    return !verbatim && !device.takesA0FromI2cAddress() && device.canBeStrappedTo(commandAddress);
  }

  @Override
  int readEdges(boolean a0) {
    if (!a0 && addsControlBytes() && device.answersI2cAddress(commandAddress)) {
      throw new InputException("on i2c this chip has no status read; every read gives RAM data");
    }
    open(a0, 1);
    if (owesAcknowledge) {
      clock(false);
    }
    owesAcknowledge = true;
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      int level = clock(true);
      value = (value | level) < 0 ? Device.UNKNOWN : (value << 1) | level;
    }
    return value;
  }

  @Override
  public void endBurst() {
    if (!verbatim) {
      endTransfer();
    }
  }

  private void endTransfer() {
    // Only a repeated START shows its setup time, so forcing that keeps the bus between bursts.
    if (timing.isForced(Limit.T_SU_STA)) {
      endBytes();
    } else {
      deselect();
    }
  }

  @Override
  void deselect() {
    endBytes();
    if (fellAt != 0) {
      long stop = raiseClock(false) + timing.of(Limit.T_SU_STO);
      queue.set(stop, Pins.SDA, true);
      // The chip sees the STOP only after its spike filter.
      queue.runTo(stop + filterDelay());
      freeAt = stop + timing.of(Limit.T_BUF);
      fellAt = 0;
    }
  }

  private void endBytes() {
    if (owesAcknowledge) {
      owesAcknowledge = false;
      clock(true);
    }
    header = NO_TRANSFER;
  }

  private void open(boolean a0, int direction) {
    int address = commandAddress + (a0 && device.takesA0FromI2cAddress() ? 1 : 0);
    int wanted = ((address & 0x7F) << 1) | direction;
    if (header == wanted && transferA0 == a0) {
      return;
    }
    endTransfer();
    header = wanted;
    transferA0 = a0;
    long start = fellAt == 0 ? firstEdge(freeAt, 0) : raiseClock(true) + timing.of(Limit.T_SU_STA);
    queue.set(start, Pins.SDA, false);
    fellAt = start + timing.of(Limit.T_HD_STA);
    queue.set(fellAt, Pins.SCL, false);
    send(wanted);
    if (direction == 0 && addsControlBytes()) {
      send(a0 ? ControlBytes.A0 : 0);
    }
  }

  private void send(int value) {
    boolean first = (value & 0x80) != 0;
    if (timing.isForced(Limit.T_SU_DATA)) {
      // Only a byte's first bit can come late without breaking the longest hold time too.
      long late = low - timing.of(Limit.T_SU_DATA);
      queue.set(lowSince() + late, Pins.SDA, first);
      clock(first == (late <= dataHold));
    } else {
      clock(first);
    }
    for (int bit = 6; bit >= 0; bit--) {
      clock(((value >> bit) & 1) != 0);
    }
    clock(true);
  }

  /** One SCL pulse with SDA released or pulled low; returns the level on the wire. */
  private int clock(boolean data) {
    long rise = raiseClock(data);
    queue.runTo(rise);
    fellAt = rise + high;
    queue.set(fellAt, Pins.SCL, false);
    return sample(Pins.SDA);
  }

  /** The start of the next low phase, which a wait may have put off. */
  private long lowSince() {
    return Math.max(fellAt, Math.max(simulation.now(), notBefore() - low));
  }

  private long raiseClock(boolean data) {
    long from = lowSince();
    checkTime(from);
    queue.set(from + dataHold, Pins.SDA, data);
    queue.set(from + low, Pins.SCL, true);
    return from + low;
  }
}
