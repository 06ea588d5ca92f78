package lcdsim.host;

import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.Pins;
import lcdsim.bus.StrobeLimits;
import lcdsim.check.timing.TimingChecker;
import lcdsim.kernel.Time;

/** An 8080 or 6800 master. */
final class ParallelMaster extends BusMaster {
  /** For a chip whose datasheet has no parallel limits. */
  private static final long CYCLE_WITHOUT_LIMITS = Time.ns(200);

  private final StrobeLimits symbols;
  private final boolean is8080;
  private final int addressPins;
  private final int dataPins;

  private MasterTiming.Cycle writeCycle = new MasterTiming.Cycle(0, 0);
  private MasterTiming.Cycle readCycle = writeCycle;
  private long addressSetup;
  private long addressHold;
  private long selectSetup;
  private long selectHold;
  private long dataLead;
  private long dataHold;
  private boolean addressHoldForced;
  private boolean dataHoldForced;

  private boolean selected;
  private boolean driving;
  private int address;
  private long endedAt = TimingChecker.NEVER;
  private long nextStrobe;
  private long selectFreeAt;
  private long dataFreeAt;

  ParallelMaster(BusContext context, BusInterface chipSide) {
    super(context, chipSide);
    symbols = StrobeLimits.of(pins.bus());
    is8080 = StrobeLimits.is8080(pins.bus());
    addressPins = is8080 ? Pins.A0 : Pins.A0 | Pins.RW;
    dataPins = pins.dataMask();
  }

  @Override
  void retime() {
    addressSetup = timing.of(symbols.addressSetup());
    addressHold = timing.of(symbols.addressHold());
    selectSetup = timing.of(symbols.selectSetup());
    selectHold = timing.of(symbols.selectHold());
    dataHold = timing.of(symbols.dataHold());
    addressHoldForced = timing.isForced(symbols.addressHold());
    dataHoldForced = timing.isForced(symbols.dataHold());
    boolean unlimited = timing.limits().min(symbols.write().cycle()) == 0;
    long floor = unlimited ? CYCLE_WITHOUT_LIMITS : 0;
    writeCycle = cycle(symbols.write(), MasterTiming.GUARD, floor);
    readCycle =
        cycle(symbols.read(), timing.limits().max(symbols.access()) + MasterTiming.GUARD, floor);
    dataLead = timing.of(symbols.dataSetup(), writeCycle.active());
    if (!timing.isForced(symbols.dataSetup())) {
      dataLead = Math.min(dataLead, Math.max(writeCycle.period() - dataHold, MasterTiming.GUARD));
    }
    steadyBurst.setShape(shapeOfData());
  }

  /** From the end of one write strobe to that of the next. */
  private WordShape shapeOfData() {
    WordShape shape = new WordShape(writeCycle.period());
    shape.set(writeCycle.pause(), is8080 ? Pins.WR : Pins.E, !is8080);
    shape.drive(writeCycle.period() - dataLead, dataPins, 0);
    shape.set(writeCycle.period(), is8080 ? Pins.WR : Pins.E, is8080);
    return shape;
  }

  private MasterTiming.Cycle cycle(StrobeLimits.Access access, long widthFloor, long periodFloor) {
    return timing.cycle(access.cycle(), access.width(), access.pause(), widthFloor, periodFloor);
  }

  @Override
  void writeEdges(boolean a0, int value) {
    steadyBurst.wordBegins();
    boolean continues = a0 && isWritingData();
    boolean dataMoves = continues && value << Pins.D_SHIFT != queue.planned(dataPins);
    strobeOut(a0, value);
    steadyBurst.wordEnded(value, continues, dataMoves);
  }

  @Override
  int repeatData(int[] values, int from, int to) {
    int end = isWritingData() ? steadyBurst.endOfRepeatable(values, from, to) : from;
    if (end == from) {
      return 0;
    }
    int words = steadyBurst.repeat(writeCycle.period(), writeCycle.period(), values, from, end);
    endedAt += words * writeCycle.period();
    nextStrobe += words * writeCycle.period();
    return words;
  }

  private boolean isWritingData() {
    return driving && address == Pins.A0;
  }

  private void strobeOut(boolean a0, int value) {
    long earliest = Math.max(dataFreeAt, simulation.now()) + dataLead - writeCycle.active();
    long end = strobe(a0 ? Pins.A0 : 0, Pins.WR, writeCycle, earliest);
    queue.drive(end - dataLead, dataPins, value << Pins.D_SHIFT);
    driving = true;
    queue.runTo(end);
    if (dataHoldForced) {
      releaseData();
    }
  }

  @Override
  int readEdges(boolean a0) {
    releaseData();
    int readAddress = (a0 ? Pins.A0 : 0) | (is8080 ? 0 : Pins.RW);
    long end = strobe(readAddress, Pins.RD, readCycle, endedAt + dataHold);
    queue.runTo(end - 1);
    int value = sample(dataPins);
    queue.runTo(end);
    dataFreeAt = end + timing.limits().max(symbols.outputDisable()) + MasterTiming.GUARD;
    return value;
  }

  @Override
  public void endBurst() {
    if (selected) {
      selected = false;
      releaseData();
      queue.set(endedAt + selectHold, selectPins, true);
      selectFreeAt = endedAt + selectHold + MasterTiming.GUARD;
    }
  }

  /** Plans one access and returns the time of its trailing edge. */
  private long strobe(int newAddress, int pin8080, MasterTiming.Cycle cycle, long earliest) {
    long begin = Math.max(nextStrobe, earliest);
    if (!selected) {
      address = queue.planned(addressPins);
      begin = Math.max(begin, firstEdge(selectFreeAt, selectSetup));
    }
    if (newAddress != address) {
      begin = Math.max(begin, firstEdge(endedAt + addressHold, Math.max(0, addressSetup)));
      queue.drive(begin - addressSetup, addressPins, newAddress);
      address = newAddress;
    }
    if (!selected) {
      selected = true;
      queue.set(begin - selectSetup, selectPins, false);
    }
    checkTime(begin);
    endedAt = begin + cycle.active();
    nextStrobe = begin + cycle.period();
    queue.set(begin, is8080 ? pin8080 : Pins.E, !is8080);
    queue.set(endedAt, is8080 ? pin8080 : Pins.E, is8080);
    if (addressHoldForced) {
      address ^= Pins.A0;
      queue.drive(endedAt + addressHold, Pins.A0, address);
    }
    return endedAt;
  }

  private void releaseData() {
    if (driving) {
      driving = false;
      steadyBurst.restoreDataPins();
      dataFreeAt = endedAt + dataHold;
      queue.release(dataFreeAt, dataPins);
    }
  }
}
