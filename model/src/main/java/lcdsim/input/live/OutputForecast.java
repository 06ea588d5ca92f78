package lcdsim.input.live;

import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.kernel.Signal;
import lcdsim.session.Session;

/**
 * Says how long the chip's bus outputs are sure to stay as they are, so that a simulator can send
 * writes without a round trip. The forecast may make the simulator ask too early, but never too
 * late.
 */
final class OutputForecast implements TransferListener {
  /** The outputs may change at the count-th change that leaves those pins at those levels. */
  record Watch(int mask, int levels, int count) {}

  private static final Watch EVERY_CHANGE = new Watch(0, 0, 1);

  private final Session session;
  private final Bus bus;

  /** With a slave, either select may be the active one. */
  private final int select;

  private boolean awaitsParameters;

  OutputForecast(Session session) {
    this.session = session;
    bus = session.setup().bus();
    select = session.setup().hasSlave() ? 0 : Pins.CS;
    session.chip().addListener(this);
  }

  @Override
  public void wrote(boolean a0, int value) {

    awaitsParameters |= !a0;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    awaitsParameters = false;
  }

  Watch watch() {
    if (isDriving()) {
      return EVERY_CHANGE;
    }
    return switch (bus) {
      case I8080, I8080_16 -> new Watch(select | Pins.RD, 0, 1);
      case M6800, M6800_16 -> new Watch(select | Pins.E | Pins.RW, Pins.E | Pins.RW, 1);
      case I2C -> new Watch(Pins.SCL, 0, 1);
      case SPI4, SPI3 -> watchSerial();
    };
  }

  /** When the outputs may next change by themselves; {@link Long#MAX_VALUE} for never. */
  long nextChange() {
    long next = Long.MAX_VALUE;
    for (Chip chip : session.chips()) {
      next = Math.min(next, chip.busInterface().nextOutputChange());
    }
    return next;
  }

  /** A serial reply begins with the last bit of an instruction. */
  private Watch watchSerial() {
    for (Chip chip : session.chips()) {
      if (chip.reply().isPending()) {
        return EVERY_CHANGE;
      }
    }
    if (select == 0) {
      return new Watch(Pins.SCL, Pins.SCL, 1);
    }
    boolean sendsData = bus == Bus.SPI4 && (session.pins().host().value() & Pins.A0) != 0;
    if (sendsData && !awaitsParameters) {
      return new Watch(select | Pins.SCL | Pins.A0, Pins.SCL, 1);
    }
    return new Watch(select | Pins.SCL, Pins.SCL, session.chip().busInterface().clocksToWordEnd());
  }

  private boolean isDriving() {
    Signal chip = session.pins().chip();
    return chip.value() != 0 || chip.unknown() != -1;
  }
}
