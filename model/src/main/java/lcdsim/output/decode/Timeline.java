package lcdsim.output.decode;

import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.timing.Limit;
import lcdsim.chip.Chip;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Writes down what lies between a chip's transfers: resets, waits, and others' traffic. */
final class Timeline extends SimModule implements I2cTraffic.Listener {
  /** Shorter pauses are those of a processor between two statements, and no rule asks for them. */
  private static final long PAUSE_BEFORE_COMMAND = Time.us(50);

  private static final long PAUSE_WITHIN_DATA = Time.us(500);
  private static final long NOT_LOW = -1;

  private final Setup setup;
  private final Chip chip;
  private final Signal pins;
  private final Listing listing;
  private final ReplayWaits schedule;
  private final BoardStatements conditions;
  private final BusActivity activity;
  private final I2cTraffic i2c;
  private final long filterDelay;
  private final long shortestReset;
  private long resetFellAt = NOT_LOW;
  private boolean justReset;
  private boolean justChanged;
  private int levels;
  private int selected = Pins.CS;
  private int address;

  Timeline(Session session, Listing listing) {
    super(session.simulation());
    this.listing = listing;
    setup = session.setup();
    chip = session.chip();
    pins = session.pins().host();
    schedule = new ReplayWaits(setup, listing);
    conditions = new BoardStatements(setup, chip);
    activity = new BusActivity(setup.bus(), setup.hasSlave());
    i2c = new I2cTraffic(this);
    filterDelay = session.limits().spikeFilterDelay();
    shortestReset = session.limits().min(Limit.T_RW);
    address = chip.i2cAddress();
    levels = Pins.idle(setup.bus());
    task(this::resetPinChanged, pins.slice(0, 1));
    chip.onStateChange(this::noteConditions);
    chip.busInterface().setListener(this::busChanged);
    noteConditions();
  }

  /** The select pins of the transfer under way. */
  int selected() {
    return activity.selected();
  }

  /** Writes what has to precede a transfer that is latched now. */
  void beforeTransfer(int toAddress, boolean beginsInstruction) {
    resetPinChanged(); // A read can begin in the very instant that reset ends.
    noteClock();
    long pause = activity.longestPause(now());
    if (justReset && activity.firstEdge() != BusActivity.NONE) {
      schedule.waitForFirstEdge(activity.firstEdge(), now());
    } else if (justChanged
        || pause >= (beginsInstruction ? PAUSE_BEFORE_COMMAND : PAUSE_WITHIN_DATA)
        || (beginsInstruction && schedule.isFarAhead())) {
      schedule.waitForLatch(now());
    }
    if (selected != activity.selected()) {
      selected = activity.selected();
      String which = selected == Pins.CS ? "master" : selected == Pins.CS_SLAVE ? "slave" : "both";
      listing.line("select " + which, "");
    }
    if (address != toAddress) {
      address = toAddress;
      listing.line(
          "address " + Units.hexDigits(address),
          chip.answersI2cAddress(address) ? "" : "not this chip");
    }
  }

  void afterTransfer(boolean beganLine) {
    schedule.latched(now(), beganLine);
    activity.restart(now());
    justReset = false;
    justChanged = false;
  }

  /** The input has ended at that time. */
  void end(long time) {
    noteClock();
    if (resetFellAt != NOT_LOW) {
      writeReset(Math.max(shortestReset, time - resetFellAt), "still low at the end");
    } else if (activity.longestPause(time) >= PAUSE_BEFORE_COMMAND) {
      schedule.waitUntil(time);
    }
  }

  @Override
  public void started() {
    activity.accessBegan(now() - filterDelay);
  }

  @Override
  public void received(int header, int index, int value) {
    if (chip.answersI2cAddress(header >> 1)) {
      return;
    }
    beforeTransfer(header >> 1, index == 0);
    if (index == 0) {
      listing.flush();
    }
    boolean writes = (header & 1) == 0;
    boolean beganLine =
        writes ? listing.write("cmd", value) : listing.read("status", "the device answers", value);
    if (writes && beganLine && index > 0) {
      listing.comment("continued");
    }
    afterTransfer(beganLine);
  }

  @Override
  public void probed(int header) {
    listing.line("", Units.hex(header >> 1) + " is addressed, and no byte follows");
  }

  private void busChanged(int next) {
    int changed = next ^ levels;
    levels = next;
    activity.changed(now(), next, changed);
    if (setup.bus() == Bus.I2C) {
      i2c.changed(next, changed);
    }
  }

  private void resetPinChanged() {
    boolean isX = (pins.unknown() & pins.value() & Pins.RST) != 0;
    boolean low = ((pins.value() | pins.unknown()) & Pins.RST) == 0;
    if (low && resetFellAt == NOT_LOW) {
      resetFellAt = now();
    } else if (!low && !isX && resetFellAt != NOT_LOW) {
      long width = now() - resetFellAt;
      boolean beganEarlier =
          resetFellAt == 0 && (setup.origin() != 0 || setup.sampling().periodPs() > 0);
      writeReset(
          beganEarlier ? Math.max(shortestReset, width) : width,
          beganEarlier ? "low since before the capture" : "");
      noteConditions();
    }
  }

  private void writeReset(long width, String remark) {
    if (activity.longestPause(resetFellAt) >= PAUSE_BEFORE_COMMAND) {
      schedule.waitUntil(resetFellAt);
    }
    listing.line("reset " + ReplayWaits.written(Math.max(1, width)), remark);
    schedule.reached(now());
    activity.restart(now());
    resetFellAt = NOT_LOW;
    justReset = true;
  }

  private void noteClock() {
    String statement = conditions.clockChange();
    if (!statement.isEmpty()) {
      listing.line(statement, "");
    }
  }

  /** A script cannot change them during a reset, so that waits for its end. */
  private void noteConditions() {
    List<String> changes = resetFellAt == NOT_LOW ? conditions.changes() : List.of();
    if (!changes.isEmpty()) {
      schedule.waitUntil(now());
      justChanged = now() > 0;
      for (String statement : changes) {
        listing.line(statement, "");
      }
    }
  }
}
