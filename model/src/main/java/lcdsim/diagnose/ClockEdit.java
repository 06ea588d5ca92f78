package lcdsim.diagnose;

import java.util.BitSet;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;

/** An edit of a serial bus, clock by clock: a clock may be dropped, or may sample other levels. */
final class ClockEdit implements PinEdit {
  private final SerialClocks clocks;
  private final BitSet dropped = new BitSet();
  private final byte[] forcedPins;
  private final byte[] forcedLevels;
  private boolean inventsData;
  private int next;
  private int mask;
  private int levels;
  private boolean holdsClockLow;

  ClockEdit(SerialClocks clocks) {
    this.clocks = clocks;
    forcedPins = new byte[clocks.count() + 1];
    forcedLevels = new byte[clocks.count() + 1];
  }

  void drop(int clock) {
    dropped.set(clock);
  }

  /** Gives SDA or A0 that level, from the low phase before that clock to the one after it. */
  void force(int clock, int pin, boolean high) {
    inventsData |= pin == Pins.SDA;
    forcedPins[clock] = (byte) (forcedPins[clock] | pin);
    forcedLevels[clock] = (byte) (forcedLevels[clock] | (high ? pin : 0));
  }

  @Override
  public boolean inventsData() {
    return inventsData;
  }

  @Override
  public void apply(PinRecording pins, int index, Sink sink) {
    int value = pins.value(index);
    boolean rises = index == clocks.instantOf(next);
    if (rises || (value & Pins.SCL) == 0) {
      mask = forcedPins[next];
      levels = forcedLevels[next];
      holdsClockLow = rises && dropped.get(next);
      next += rises ? 1 : 0;
    }

    sink.accept(
        pins.time(index),
        ((value & ~mask) | levels) & ~(holdsClockLow ? Pins.SCL : 0),
        pins.unknown(index) & ~mask);
  }
}
