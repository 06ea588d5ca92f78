package lcdsim.host;

import lcdsim.Bus;
import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.bus.Reply;
import lcdsim.check.timing.Limit;
import lcdsim.io.InputException;

/** An SPI master in mode 0. */
final class SerialMaster extends BusMaster {
  private final Reply reply;
  private final boolean fourLine;
  private final int wordBits;

  private long high;
  private long period;
  private long dataLead;
  private long forcedDataHold;
  private long addressSetup;
  private long addressHold;
  private long selectSetup;
  private long selectHold;
  private long deselected;

  private boolean selected;
  private boolean burstEnded;
  private boolean address;
  private long roseAt;

  /** The high time of the last clock, which a new rate does not shorten. */
  private long lastHigh;

  private long freeAt;

  SerialMaster(BusContext context, BusInterface chipSide) {
    super(context, chipSide);
    reply = context.device().reply();
    fourLine = pins.bus() == Bus.SPI4;
    wordBits = Pins.serialWordBits(pins.bus());
  }

  @Override
  void retime() {
    long setup = timing.of(Limit.T_SDS);
    long hold = timing.of(Limit.T_SDH);
    MasterTiming.Cycle cycle =
        timing.cycle(Limit.T_SCYC, Limit.T_SHW, Limit.T_SLW, MasterTiming.GUARD, setup + hold);
    high = cycle.active();
    period = cycle.period();
    boolean setupForced = timing.isForced(Limit.T_SDS);
    boolean holdForced = timing.isForced(Limit.T_SDH);
    if (setupForced) {
      dataLead = setup;
    } else if (holdForced) {
      dataLead = period - hold;
    } else if (setup + hold <= period) {
      // With the falling edge, or as near to it as setup and hold allow.
      dataLead = Math.max(setup, Math.min(cycle.pause(), period - hold));
    } else {
      dataLead = cycle.pause();
    }
    forcedDataHold = setupForced && holdForced && setup + hold < period ? hold : -1;
    addressSetup = timing.of(Limit.T_SAS);
    addressHold = timing.of(Limit.T_SAH);
    selectSetup = timing.of(Limit.T_CSS);
    long afterLastFall = high + timing.of(Limit.T_SCC);
    selectHold =
        timing.isForced(Limit.T_SCC) ? afterLastFall : timing.of(Limit.T_CSH, afterLastFall);
    deselected = timing.of(timing.isForced(Limit.T_CHW) ? Limit.T_CHW : Limit.T_CSW);
    steadyBurst.setShape(shapeOfData());
  }

  /** From the last rising edge of one word to that of the next. */
  private WordShape shapeOfData() {
    WordShape shape = new WordShape(wordBits * period);
    for (int bit = wordBits - 1; bit >= 0; bit--) {
      long rise = (wordBits - bit) * period;
      shape.set(rise - period + high, Pins.SCL, false);
      if (bit == Byte.SIZE) {
        shape.set(rise - dataLead, Pins.SDA, true);
      } else {
        shape.drive(rise - dataLead, Pins.SDA, bit);
      }
      shape.set(rise, Pins.SCL, true);
    }
    return shape;
  }

  @Override
  void writeEdges(boolean a0, int value) {
    boolean continues = continuesBurst(a0);
    if (!continues) {
      deselect();
    }
    steadyBurst.wordBegins();
    shiftOut(a0, value);
    steadyBurst.wordEnded(value, a0 && continues, value != 0 && value != 0xFF);
  }

  @Override
  int repeatData(int[] values, int from, int to) {
    int end = continuesBurst(true) ? steadyBurst.endOfRepeatable(values, from, to) : from;
    if (end == from) {
      return 0;
    }
    long wordPeriod = wordBits * period;
    int words = steadyBurst.repeat(wordPeriod, wordPeriod, values, from, end);
    roseAt += words * wordPeriod;
    queue.postpone(words * wordPeriod);
    return words;
  }

  private boolean continuesBurst(boolean a0) {
    return selected && !burstEnded && !reply.isPending() && (!fourLine || a0 == address);
  }

  private void shiftOut(boolean a0, int value) {
    long rise = selected ? roseAt + period : select(a0);
    checkTime(rise);
    int word = a0 ? value | 0x100 : value;
    for (int bit = wordBits - 1; bit >= 0; bit--, rise += period) {
      boolean level = ((word >> bit) & 1) != 0;
      queue.set(rise - dataLead, Pins.SDA, level);
      clock(rise);
      if (forcedDataHold >= 0) {
        queue.set(rise + forcedDataHold, Pins.SDA, !level);
      }
    }
    queue.runTo(roseAt);
    if (reply.isPending()) {
      queue.release(roseAt + Math.max(high, timing.of(Limit.T_SDH)), Pins.SDA);
    }
  }

  @Override
  int readEdges(boolean a0) {
    if (!selected || !reply.isPending()) {
      throw new InputException(
          "nothing to read: on "
              + pins.bus().id()
              + " a chip only answers right after a read instruction, if it has one");
    }
    int value = 0;
    for (int bit = reply.nextBits(); bit > 0; bit--) {
      long rise = Math.max(Math.max(notBefore(), simulation.now()), nextRise());
      queue.runTo(rise - 1);
      int level = sample(Pins.SDA);
      value = (value | level) < 0 ? Device.UNKNOWN : (value << 1) | level;
      clock(rise);
    }
    queue.runTo(roseAt);
    return value;
  }

  @Override
  public void endBurst() {
    if (reply.isPending()) {
      burstEnded = true;
    } else {
      deselect();
    }
  }

  @Override
  void deselect() {
    burstEnded = false;
    if (!selected) {
      return;
    }
    selected = false;
    steadyBurst.restoreDataPins();
    long end = Math.max(roseAt + selectHold, simulation.now());
    queue.set(end, selectPins, true);
    long lowTime = end - (roseAt + lastHigh);
    if (lowTime >= 0
        && lowTime < timing.limits().min(Limit.T_SCC)
        && !timing.isForced(Limit.T_SCC)
        && queue.cancel(Pins.SCL)) {
      // A forced tCSH leaves no room for tSCC, so SCL falls only once the chip is deselected.
      lastHigh = end + MasterTiming.GUARD - roseAt;
      queue.set(roseAt + lastHigh, Pins.SCL, false);
    }
    if (timing.isForced(Limit.T_SAH)) {
      address = !address;
      queue.set(roseAt + addressHold, Pins.A0, address);
    }
    freeAt = end + deselected;
  }

  /** Plans the start of a burst and returns the time of its first rising edge. */
  private long select(boolean a0) {
    selected = true;
    address = queue.planned(Pins.A0) != 0;
    long rise = firstEdge(freeAt, selectSetup);
    if (!timing.isForced(Limit.T_CSW) && !timing.isForced(Limit.T_CHW)) {
      rise = Math.max(rise, firstEdge(0, dataLead));
    }
    // Across a short deselection the clock and the data still keep their own intervals.
    rise = Math.max(rise, roseAt == 0 ? 0 : nextRise());
    queue.set(rise - selectSetup, selectPins, false);
    if (fourLine && a0 != address) {
      long sampled = rise + (wordBits - 1) * period;
      long early = Math.min(rise - selectSetup, sampled - addressSetup);
      long time = timing.isForced(Limit.T_SAS) ? sampled - addressSetup : early;
      queue.set(Math.max(time, roseAt == 0 ? 0 : roseAt + addressHold + 1), Pins.A0, a0);
      address = a0;
    }
    return rise;
  }

  private void clock(long rise) {
    queue.set(rise, Pins.SCL, true);
    queue.set(rise + high, Pins.SCL, false);
    roseAt = rise;
    lastHigh = high;
  }

  private long nextRise() {
    return roseAt + Math.max(lastHigh, high) + period - high;
  }
}
